package io.cfenv.internal.check;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.ClientTls;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Uri;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** One try of a binding's check: connect and TLS at each address, and then one login. */
public final class Attempt {
    public final Target target;
    public final BasicConnection connection;
    final Check check;

    private final long deadline;
    private final long forAnAnswer;
    private final Set<String> steps = new CopyOnWriteArraySet<>();
    private final Set<Result.Note> notes = new CopyOnWriteArraySet<>();
    private final List<Wire> open = new CopyOnWriteArrayList<>();
    private List<String> reached = List.of();
    private boolean mayPassLater;
    private final Map<TlsMode, ClientTls> tls = new ConcurrentHashMap<>();
    private final Set<TlsStep.ClientCertificate> handshakes = new CopyOnWriteArraySet<>();
    /** The addresses that took the connection and never answered. */
    private final Set<String> silent = ConcurrentHashMap.newKeySet();
    /** The addresses that a failure is about. */
    private volatile List<String> current = List.of();

    /**
     * @param millis for all of it
     * @param forAnAnswer for each wire
     */
    Attempt(Check check, Target target, long millis, long forAnAnswer) {
        this.forAnAnswer = forAnAnswer;
        this.check = check;
        this.target = target;
        this.connection = target.connection();
        this.deadline = System.nanoTime() + millis * 1_000_000;
    }

    Result run() throws InterruptedException {
        List<String> addresses = connection.address().list();
        if (addresses.isEmpty() || Uri.portOf(addresses.get(0)) < 0) {
            return Result.notChecked(
                    target.name(),
                    "the binding leaves its address for the client to find. To check one, set " + setting("address")
                            + ".");
        }
        try {
            Sweep sweep = new Sweep(this, forAnAnswer);
            sweep.await(forAnAnswer / 2);
            logIn(sweep);
            sweep.await(millisLeft() + 1000);
            judgeSilence(sweep);
            judge(sweep);
            // Over HTTP the certificate may be for a token endpoint, which only a login reaches.
            if (!handshakes.isEmpty()
                    && !handshakes.contains(TlsStep.ClientCertificate.SENT)
                    && (steps.contains(Failure.LOGIN) || !target.route().overHttp())
                    && target.probe().material(connection).hasClientCertificate()) {
                warn(
                        handshakes.contains(TlsStep.ClientCertificate.NONE_FITS)
                                ? "the server asks for a client certificate of another CA, so the binding's is not sent"
                                : "the server does not ask for the binding's client certificate, so that protects nothing");
            }
            return passed();
        } catch (Failure failure) {
            return endedBy(failure);
        } catch (CfEnvException unusable) {
            return Result.unusable(target.name(), "the binding is unusable: " + unusable.getMessage());
        } catch (RuntimeException | LinkageError e) {
            return endedBy(Failure.unforeseen(e));
        } finally {
            open.forEach(Wire::close);
        }
    }

    void shookHands(TlsStep.ClientCertificate certificate) {
        handshakes.add(certificate);
    }

    /** With the certificates that the client is given. Made once, as each address needs it. */
    ClientTls tls(TlsMode mode) {
        return tls.computeIfAbsent(
                mode, any -> new ClientTls(connection, mode, target.probe().material(connection)));
    }

    boolean mayPassLater() {
        return mayPassLater;
    }

    private Result passed() {
        return new Result(target.name(), List.copyOf(steps), null, "", List.copyOf(notes), List.of());
    }

    private Result endedBy(Failure failure) {
        String reason = String.valueOf(failure.getMessage());
        if (failure.step != null) {
            mayPassLater |= failure.mayPass;
            List<String> before =
                    steps.stream().takeWhile(step -> !step.equals(failure.step)).toList();
            return new Result(target.name(), before, failure.step, reason, List.copyOf(notes), current);
        }
        if (steps.isEmpty()) {
            return Result.notChecked(target.name(), reason);
        }
        note("login not tried: " + reason);
        return passed();
    }

    /** A dead address is a failure only where the client has no other to go on to. */
    private void judge(Sweep sweep) throws Failure {
        for (Sweep.Fault fault : sweep.faults()) {
            Failure failure = fault.failure();
            if (reached.isEmpty() || (failure.step != null && !target.probe().failsOver(this))) {
                current = fault.addresses();
                mayPassLater = reached.isEmpty() && sweep.faults().stream().anyMatch(any -> any.failure().mayPass);
                throw failure;
            }
            String what = failure.step == null
                    ? " not checked: "
                    : " failed at " + failure.step + ", so the client takes another: ";
            String why = String.valueOf(failure.getMessage()).replaceFirst("\\.$", "");
            String start = failure.step == null ? "" : "warning: ";
            notes.add(new Result.Note(
                    start + fault.addresses().size() + " of its addresses" + what + why,
                    start + Messages.show(String.join(", ", fault.addresses())) + what + why,
                    failure.step != null));
        }
    }

    private void judgeSilence(Sweep sweep) throws Failure {
        List<String> all = connection.address().list();
        current = all.subList(0, all.indexOf(sweep.reached().get(0))).stream()
                .filter(silent::contains)
                .toList();
        Failure stuck = current.isEmpty() ? null : target.probe().stuckAtSilence(this);
        if (stuck != null) {
            throw stuck;
        }
    }

    /** A further wire for a login, such as to a token endpoint or to a node that the server names. */
    public Wire reach(String address, Probe probe) throws Failure {
        current = List.of(address);
        return greeted(address, probe, Math.min(forAnAnswer, millisLeft()));
    }

    /** A wire with the TLS that the connection demands. */
    Wire greeted(String address, Probe probe, long millis) throws Failure {
        Wire wire = Dial.open(address, millis, this);
        open.add(wire);
        steps.add(Failure.CONNECT);
        try {
            if (probe.greet(wire, this) && target.ownTrust() == null) {
                new TlsStep(this, probe.mode(connection.mode())).secure(wire, Addresses.bareHost(address));
                steps.add(Failure.TLS);
            }
            return wire;
        } catch (IOException e) {
            String step = connection.mode().isOn() ? Failure.TLS : Failure.CONNECT;
            if (wire.hasTimedOut()) {
                silent.add(address);
            } else if (Wire.isHangUp(e)) {
                // No secret has been sent yet, so this may be tried again.
                throw Failure.thatMayPass(
                        step,
                        "the server hangs up, so it has too many clients or does not answer in this protocol",
                        portAdvice());
            }
            throw silence(step, wire);
        }
    }

    private void logIn(Sweep sweep) throws Failure {
        reached = sweep.reached();
        if (reached.isEmpty() || !target.probe().failsOver(this)) {
            judge(sweep);
        }
        if (connection.mode().isOn() && target.ownTrust() != null) {
            note("tls and login not tried: the client uses the application's own " + Messages.show(target.ownTrust()));
            return;
        }
        current = reached.subList(0, 1);
        reached.stream().skip(1).map(sweep::wireTo).forEach(Wire::close);
        Wire wire = sweep.wireTo(reached.get(0)).closingIn(Math.min(forAnAnswer, millisLeft()) * 1_000_000);
        try {
            String notTried = target.probe().logIn(wire, this);
            if (notTried == null) {
                steps.add(Failure.LOGIN);
            } else {
                note("login not tried: " + notTried);
            }
        } catch (IOException e) {
            throw silence(Failure.LOGIN, wire);
        }
    }

    private String portAdvice() {
        return "Check the port in " + setting("address") + ", and whether the server expects another " + setting("tls")
                + ".";
    }

    private Failure silence(String step, Wire wire) {
        String fix = portAdvice();
        return wire.hasTimedOut() || millisLeft() <= 1
                ? Failure.thatMayPass(step, "timed out, as the server does not finish its answer", fix)
                : new Failure(step, "the server does not answer in this protocol", fix);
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
            if (e.getCause() instanceof CfEnvException unusable) {
                throw unusable;
            }
            throw explain.apply(Objects.requireNonNull(e.getCause()));
        }
    }

    /** The addresses that took a connection and TLS, in the binding's order. The login's wire leads to the first. */
    public List<String> reached() {
        return reached;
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
        notes.add(new Result.Note(note, note, false));
    }

    /** For what the client gets past, but someone should mend. */
    public void warn(String warning) {
        notes.add(new Result.Note("warning: " + warning, "warning: " + warning, true));
    }

    public String setting(String part) {
        return connection.setting(part);
    }

    /** The code is one of a few that we know, and never text of the server's. */
    public Failure refusedLogin(String code, Field secret) {
        return refusedLogin(code, secret, ".");
    }

    /** With an ending for the advice, where this server gives the same answer for another cause. */
    public Failure refusedLogin(String code, Field secret, String ending) {
        return new Failure(
                Failure.LOGIN,
                "the server refuses the login (" + code + ")",
                "If the credentials were rotated, bind the service again and restart; else correct "
                        + setting(secret.setting()) + ending);
    }
}
