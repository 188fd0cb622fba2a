package io.cfenv.internal.check;

import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Uri;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** One binding's check: connect and TLS at each address, and then one login. */
public final class Attempt {
    public final Target target;
    public final BasicConnection connection;
    final Check check;

    private final long deadline;
    private final Set<String> steps = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<String> failed = new ArrayList<>();
    private final List<Wire> open = new ArrayList<>();
    private String current = "";
    private boolean warned;

    Attempt(Check check, Target target) {
        this.check = check;
        this.target = target;
        this.connection = target.connection();
        this.deadline = System.nanoTime() + check.timeout.toNanos();
    }

    Result run() {
        List<String> addresses = connection.address().list();
        if (addresses.isEmpty() || Uri.portOf(addresses.get(0)) < 0) {
            return Result.notChecked(
                    target.name(),
                    "the binding leaves its address for the client to find. To check one, set " + setting("address")
                            + ".");
        }
        try {
            Probe probe = target.probe();
            Wire first = reachAll(addresses, probe);
            if (connection.mode().isOn() && target.ownTrust() != null) {
                note("tls and login not tried: the client uses the application's own "
                        + Messages.show(target.ownTrust()));
            } else {
                current = addresses.get(0);
                logIn(probe, first);
            }
            return new Result(target.name(), List.copyOf(steps), null, "", List.copyOf(notes), warned, List.of());
        } catch (Failure failure) {
            return new Result(
                    target.name(),
                    steps.stream().takeWhile(step -> !step.equals(failure.step)).toList(),
                    failure.step,
                    String.valueOf(failure.getMessage()),
                    List.copyOf(notes),
                    warned,
                    failed.isEmpty() ? List.of(current) : failed);
        } finally {
            open.forEach(Wire::close);
        }
    }

    /** The first address comes last, so that its wire is fresh for the login. Each gets its share of the time. */
    private Wire reachAll(List<String> addresses, Probe probe) throws Failure {
        Failure first = null;
        Wire wire = null;
        for (int i = addresses.size() - 1; i >= 0; i--) {
            try {
                wire = reach(addresses.get(i), probe, millisLeft() / (i + 1));
                if (i > 0) {
                    wire.close();
                }
            } catch (Failure failure) {
                if (first != null && !Objects.equals(first.getMessage(), failure.getMessage())) {
                    failed.clear();
                }
                failed.add(0, addresses.get(i));
                first = failure;
            }
        }
        if (first != null) {
            throw first;
        }
        return Objects.requireNonNull(wire);
    }

    /** A wire to one of the binding's addresses, with the TLS that its connection demands. */
    Wire reach(String address, Probe probe, long millis) throws Failure {
        current = address;
        Wire wire = Dial.open(address, millis, this);
        open.add(wire);
        steps.add(Failure.CONNECT);
        try {
            if (probe.greet(wire, this) && target.ownTrust() == null) {
                new TlsStep(this, probe.mode(connection)).secure(wire, Addresses.bareHost(address));
                steps.add(Failure.TLS);
            }
            return wire;
        } catch (IOException e) {
            throw silence(connection.mode().isOn() ? Failure.TLS : Failure.CONNECT, wire);
        }
    }

    private void logIn(Probe probe, Wire wire) throws Failure {
        try {
            String notTried = probe.logIn(wire, this);
            if (notTried == null) {
                steps.add(Failure.LOGIN);
            } else {
                note("login not tried: " + notTried);
            }
        } catch (IOException e) {
            throw silence(Failure.LOGIN, wire);
        }
    }

    private Failure silence(String step, Wire wire) {
        return new Failure(
                step,
                wire.hasTimedOut() || millisLeft() <= 1
                        ? "timed out, as the server does not finish its answer"
                        : "the server does not answer in this protocol",
                "Check the port in " + setting("address") + ", and whether the server expects another " + setting("tls")
                        + ".");
    }

    /** Waits for a call that cannot be ended, and leaves it behind when the time is up. */
    public <T> T within(long millis, Callable<T> call) throws ExecutionException, TimeoutException {
        try {
            return check.threads.submit(call).get(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TimeoutException();
        } catch (RejectedExecutionException checkHasEnded) {
            throw new TimeoutException();
        }
    }

    public long millisLeft() {
        return Math.max(1, (deadline - System.nanoTime()) / 1_000_000);
    }

    /**
     * Logs in through a client library, which may never return.
     *
     * @param explain says in our own words what the library threw
     */
    public <T> T withLibrary(Callable<T> login, Function<Throwable, Failure> explain) throws Failure {
        try {
            return within(millisLeft(), login);
        } catch (TimeoutException e) {
            throw Failure.thatMayPass(
                    Failure.LOGIN,
                    "timed out, as the server does not finish the login",
                    "Check the port in " + setting("address") + ", and the server's load.");
        } catch (ExecutionException e) {
            throw explain.apply(Objects.requireNonNull(e.getCause()));
        }
    }

    /** The addresses that took a connection and TLS, in the binding's order. The login's wire leads to the first. */
    public List<String> reached() {
        return connection.address().list();
    }

    /** Where the application's drivers and client libraries are. */
    public ClassLoader drivers() {
        return check.drivers;
    }

    public int secondsAllowed() {
        return (int) check.timeout.toSeconds() + 1;
    }

    /** For a step that a driver ran. */
    public void passed(String step) {
        steps.add(step);
    }

    public void note(String note) {
        notes.add(note);
    }

    /** For what the client gets past, but someone should mend. */
    public void warn(String warning) {
        warned = true;
        note("warning: " + warning);
    }

    public String setting(String part) {
        return connection.setting(part);
    }

    /** The code is one of a few that we know, and never text of the server's. */
    public Failure refusedLogin(String code, Field secret) {
        return new Failure(
                Failure.LOGIN,
                "the server refuses the login (" + code + ")",
                "If the credentials were rotated, bind the service again and restart; else correct "
                        + setting(secret.setting()) + ".");
    }
}
