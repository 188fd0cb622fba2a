package io.cfenv.internal.check;

import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.data.Uri;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** Opens a connection to one address, and says why there is none. */
final class Dial {
    private static final String BLOCKED =
            "A security group refuses a connection in the same way: see cf security-groups."
                    + " If the server is another application, allow that with cf add-network-policy.";

    private Dial() {}

    static Wire open(String address, long millis, Attempt attempt) throws Failure {
        String proxy = attempt.target.route().proxyFor(address, attempt.connection);
        if (proxy != null) {
            throw Failure.cannotKnow("the client may go through a proxy, by " + proxy + ", and the check does not");
        }
        long end = System.nanoTime() + millis * 1_000_000;
        boolean local = attempt.check.local;
        String setting = attempt.setting("address");
        String tunnel = "open a tunnel with cf ssh -L, and set " + setting + ".";
        try {
            InetAddress[] found = attempt.within(millis, () -> InetAddress.getAllByName(Addresses.bareHost(address)));
            return Wire.open(found, Uri.portOf(address), end, attempt.check.alarms);
        } catch (ExecutionException unknown) {
            throw failure(
                    "the host's name is unknown",
                    local
                            ? "A platform's own names resolve only there: " + tunnel
                            : "Bind the service again, or correct " + setting + ".");
        } catch (TimeoutException | SocketTimeoutException e) {
            throw failure(
                    "timed out, with no answer from the host",
                    local
                            ? "From a laptop, " + tunnel
                            : "The host is down, or a firewall before it drops the platform's packets: check the service's list of allowed addresses.");
        } catch (ConnectException refused) {
            throw failure(
                    "the connection is refused",
                    "Start the server, or correct the port in " + setting + "." + (local ? "" : " " + BLOCKED));
        } catch (IOException e) {
            throw failure(
                    "the network does not reach the host",
                    local
                            ? "From a laptop, " + tunnel
                            : "Check " + setting + ", and the space's rules in cf security-groups.");
        }
    }

    private static Failure failure(String cause, String fix) {
        return Failure.thatMayPass(Failure.CONNECT, cause, fix);
    }
}
