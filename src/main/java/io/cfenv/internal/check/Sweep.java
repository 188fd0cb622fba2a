package io.cfenv.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Reaches all addresses of a binding side by side, so that none takes another's time. */
final class Sweep {
    private static final int AT_ONCE = 32;

    private final List<String> addresses;
    private final Map<String, Wire> reached = new HashMap<>();
    private final Map<String, Failure> failed = new HashMap<>();

    Sweep(Attempt attempt, long millis) {
        addresses = attempt.connection.address().list();
        Queue<String> waiting = new ConcurrentLinkedQueue<>(addresses);
        for (int i = 0; i < Math.min(AT_ONCE, addresses.size()); i++) {
            attempt.check.threads.execute(() -> {
                for (String address = waiting.poll(); address != null; address = waiting.poll()) {
                    reach(address, attempt, Math.min(millis, attempt.millisLeft()));
                }
            });
        }
    }

    private void reach(String address, Attempt attempt, long millis) {
        try {
            record(reached, address, attempt.greeted(address, attempt.target.probe(), millis));
        } catch (Failure failure) {
            record(failed, address, failure);
        } catch (RuntimeException | Error e) {
            record(failed, address, Failure.unforeseen(e));
        }
    }

    private synchronized <T> void record(Map<String, T> outcomes, String address, T outcome) {
        outcomes.put(address, outcome);
        notifyAll();
    }

    /** Waits for all, but once one address is reached, no longer than a time. Each address ends by itself. */
    synchronized void await(long millis) throws InterruptedException {
        long end = System.nanoTime() / 1_000_000 + millis;
        while (reached.size() + failed.size() < addresses.size()) {
            long left = end - System.nanoTime() / 1_000_000;
            if (left <= 0 && !reached.isEmpty()) {
                return;
            }
            wait(Math.max(0, left));
        }
    }

    /** In the binding's order. */
    synchronized List<String> reached() {
        return addresses.stream().filter(reached::containsKey).toList();
    }

    synchronized Wire wireTo(String address) {
        return Objects.requireNonNull(reached.get(address));
    }

    /** Each different failure with its addresses. The one that got furthest tells most, and comes first. */
    synchronized List<Fault> faults() {
        Map<String, Fault> byMessage = new LinkedHashMap<>();
        for (String address : addresses) {
            Failure failure = failed.get(address);
            if (failure != null) {
                byMessage
                        .computeIfAbsent(
                                String.valueOf(failure.getMessage()), message -> new Fault(failure, new ArrayList<>()))
                        .addresses()
                        .add(address);
            }
        }
        return byMessage.values().stream()
                .sorted(Comparator.comparing(fault -> Failure.CONNECT.equals(fault.failure().step)))
                .toList();
    }

    record Fault(Failure failure, List<String> addresses) {}
}
