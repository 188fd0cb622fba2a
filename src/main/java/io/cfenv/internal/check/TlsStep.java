package io.cfenv.internal.check;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.TlsMode;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocket;

/** The TLS handshake with a connection's own mode and certificates, and which part of it failed. */
public final class TlsStep {
    private static final int WARN_DAYS = 14;

    private final Attempt attempt;
    private final TlsMode mode;

    TlsStep(Attempt attempt, TlsMode mode) {
        this.attempt = attempt;
        this.mode = mode;
    }

    void secure(Wire wire, String host) throws Failure, IOException {
        RecordingTrust seen;
        SSLSocket socket;
        try {
            seen = new RecordingTrust(attempt.tls(mode));
            socket = (SSLSocket) seen.context()
                    .getSocketFactory()
                    .createSocket(wire.socket(), host, wire.socket().getPort(), true);
        } catch (GeneralSecurityException | CfEnvException e) {
            throw failure(
                    "a certificate or key of the binding cannot be read",
                    "Correct " + attempt.setting("options.ca") + ", .client-cert or .client-key.");
        }

        try {
            long start = System.nanoTime();
            socket.startHandshake();
            wire.use(socket);
            if (seen.wasAskedForCertificate()) {
                // In TLS 1.3 a server refuses a client's certificate only after the handshake.
                wire.expectToStayOpen(
                        (int) Math.min(attempt.millisLeft() / 4 + 1, 250 + (System.nanoTime() - start) / 1_000_000));
            }
        } catch (IOException e) {
            if (wire.hasTimedOut()) {
                throw e;
            }
            throw seen.serverChain().isEmpty() ? beforeCertificate(e) : explain(seen);
        }
        warnOfEnd("the server's certificate", seen.serverChain());
        attempt.shookHands(
                !seen.clientChain().isEmpty()
                        ? ClientCertificate.SENT
                        : seen.wasAskedForCertificate() ? ClientCertificate.NONE_FITS : ClientCertificate.NOT_ASKED);
        warnOfEnd("the client certificate", seen.clientChain());
    }

    /** Only an answer in another protocol proves that the port has no TLS. */
    private Failure beforeCertificate(IOException e) {
        if (Wire.isHangUp(e)) {
            return Failure.thatMayPass(
                    Failure.TLS,
                    "the server hangs up, so it has too many clients or speaks no TLS on this port",
                    "Check its log, and the port in " + attempt.setting("address") + ".");
        }
        return e instanceof SSLHandshakeException ? brokenOff() : noTls(attempt);
    }

    private static Failure brokenOff() {
        return failure("the server broke the handshake off", "Check its log, and its versions of TLS.");
    }

    private Failure explain(RecordingTrust seen) {
        if (!seen.hasRefused()) {
            return seen.wasAskedForCertificate() ? refusedClient(attempt) : brokenOff();
        }
        if (seen.wouldPass(attempt.tls(TlsMode.VERIFY_CA))) {
            return otherName(attempt);
        }
        return seen.serverChain().stream().allMatch(TlsStep::isCurrent) ? otherAuthority(attempt) : expired();
    }

    private static boolean isCurrent(X509Certificate certificate) {
        Instant now = Instant.now();
        return now.isAfter(certificate.getNotBefore().toInstant())
                && now.isBefore(certificate.getNotAfter().toInstant());
    }

    private void warnOfEnd(String what, List<X509Certificate> chain) {
        chain.stream()
                .map(certificate -> certificate.getNotAfter().toInstant())
                .min(Comparator.naturalOrder())
                .filter(end -> end.isBefore(Instant.now().plus(Duration.ofDays(WARN_DAYS))))
                .ifPresent(end -> attempt.warn(what + (end.isBefore(Instant.now()) ? " ended on " : " ends on ")
                        + LocalDate.ofInstant(end, ZoneOffset.UTC) + ", so have it renewed"));
    }

    public static Failure noTls(Attempt attempt) {
        return failure(
                "the server speaks no TLS on this port",
                "Give its TLS port in " + attempt.setting("address") + ", or on a trusted network set "
                        + attempt.setting("tls") + "=off.");
    }

    public static Failure otherAuthority(Attempt attempt) {
        if (!attempt.target.probe().takesAuthorities()) {
            return failure(
                    "the server's certificate is not signed by a CA that the JVM trusts, and the client is given no other",
                    "Add the CA to the JVM's trust store, as with -Djavax.net.ssl.trustStore.");
        }
        return failure(
                "the server's certificate is not signed by "
                        + (attempt.connection.tls().ca() == null ? "a CA that is trusted" : "the binding's CA"),
                "Give the right CA in " + attempt.setting("options.ca") + ".");
    }

    public static Failure otherName(Attempt attempt) {
        boolean settingHelps = attempt.connection.mode() == TlsMode.VERIFY_FULL
                && attempt.target.probe().mode(TlsMode.VERIFY_CA) == TlsMode.VERIFY_CA;
        return failure(
                "the server's certificate is for another name",
                "Give that name in " + attempt.setting("address")
                        + (settingHelps
                                ? ", or, as for a tunnel, set " + attempt.setting("tls") + "=verify-ca."
                                : ": this client checks it even under verify-ca."));
    }

    public static Failure expired() {
        return failure(
                "the server's certificate has expired, or is not valid yet", "Have the service's operator renew it.");
    }

    public static Failure refusedClient(Attempt attempt) {
        return failure(
                attempt.connection.tls().hasClientCertificate()
                        ? "the server refuses the client certificate"
                        : "the server demands a client certificate, and the binding has none",
                "Bind the service again for a new one, or set " + attempt.setting("options.client-cert")
                        + " and .client-key.");
    }

    private static Failure failure(String cause, String fix) {
        return new Failure(Failure.TLS, cause, fix);
    }

    /** What became of the client's certificate in a handshake. */
    enum ClientCertificate {
        SENT,
        NONE_FITS,
        NOT_ASKED
    }
}
