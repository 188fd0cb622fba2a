package io.cfenv.internal.data;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a URI's hosts begin when an {@code @} could end its login, or be text in its password, database or options.
 * Each {@code @} before something like a host is one reading. A wrong choice would dial part of a password, so a reading
 * is taken only where all others are implausible. One with a dotted host and a port or a path never is.
 */
final class UriReadings {
    private final String rest;
    private final boolean web;
    private final List<Reading> all = new ArrayList<>();

    /** The rest is what follows {@code ://}. */
    UriReadings(String scheme, String rest) {
        this.rest = rest;
        this.web = scheme.startsWith("http");
        boolean jdbc = Uri.isJdbc(scheme);
        int hostOption = Math.max(rest.lastIndexOf("host="), rest.lastIndexOf("hostaddr="));
        int start = 0;
        do {
            int end = Parse.indexOfAny(rest, "/?#;@", start);
            String hosts = rest.substring(start, end);
            boolean path = rest.startsWith("/", end);
            if (!rest.startsWith("@", end)) {
                if (Uri.isHosts(hosts)) {
                    boolean dotted = hosts.contains(".") || hosts.startsWith("[") || hosts.startsWith("localhost");
                    all.add(new Reading(start, dotted, hosts.contains(":"), path));
                } else if (jdbc ? isDriversOwn(hosts, start) : isElsewhere(hosts, start, hostOption)) {
                    all.add(new Reading(start, true, true, path));
                }
            }
            start = rest.indexOf('@', start) + 1;
        } while (start > 0);
    }

    /** MySQL's addresses in parentheses, or none before the options that have it. */
    private static boolean isDriversOwn(String hosts, int start) {
        return hosts.isEmpty() ? start == 0 : hosts.matches("(?i)(address=)?\\(\\s*+\\w++\\s*+=.*");
    }

    /** Go's {@code tcp(host:port)}, or libpq's host among the options. */
    private static boolean isElsewhere(String hosts, int start, int hostOption) {
        return Uri.inTcp(hosts) != null
                || (hostOption > start && Uri.namesNoHost(hosts) && (start > 0 || hosts.isEmpty()));
    }

    /** The index of the hosts in the only plausible reading, or -1. A password known from another field settles it. */
    int hostStart(@Nullable String password) {
        Reading known = password == null ? null : withPassword(password);
        if (known != null || all.isEmpty()) {
            return known == null ? -1 : known.start;
        }
        int options = optionValuesAfter(all.get(0).start);
        if (firstStands(options)) {
            return all.get(0).start;
        }
        for (Reading later : all.subList(1, all.size())) {
            if (later.dotted) {
                return later.start < options && laterStands(later) ? later.start : -1;
            }
        }
        return -1;
    }

    /** The password may stand in the URI as it is, or percent-encoded and so with no {@code @}. */
    private @Nullable Reading withPassword(String password) {
        int colon = rest.indexOf(':');
        int end = colon + 1 + password.length();
        int asItIs = rest.startsWith("@", end) && rest.startsWith(password, colon + 1) ? end + 1 : -1;
        int at = rest.indexOf('@', colon + 1);
        int encoded = at > 0 && Percent.decode(rest.substring(colon + 1, at)).equals(password) ? at + 1 : -1;
        for (Reading reading : all) {
            if (colon >= 0 && (reading.start == asItIs || reading.start == encoded)) {
                return reading;
            }
        }
        return null;
    }

    private int optionValuesAfter(int start) {
        return Parse.indexOfAny(rest, "=", Parse.indexOfAny(rest, "?;", start));
    }

    /** Whether every later {@code @} is plainly text in the first reading's database or options. */
    private boolean firstStands(int options) {
        Reading first = all.get(0);
        int colon = Parse.indexOfAny(rest, ":", 0);
        // A URL with its password among the options has no second one before its host.
        int passwordOption = first.start == 0 ? rest.indexOf("password=", Parse.indexOfAny(rest, "?;", 0)) : -1;
        for (Reading later : all.subList(1, all.size())) {
            boolean noPassword = colon > later.start;
            if (!(web && noPassword)
                    && !(passwordOption > 0 && later.start > passwordOption)
                    && !isText(later, first, later.start > options, noPassword)) {
                return false;
            }
        }
        return true;
    }

    private boolean isText(Reading later, Reading first, boolean inOption, boolean noPassword) {
        if (later.port || (later.path && (later.dotted || !web))) {
            return false;
        }
        return inOption
                ? first.port || first.path || (first.dotted && !later.dotted)
                : !later.dotted && (first.dotted || noPassword);
    }

    /** Whether the others are bare words in a password, or after the host, and less complete than this. */
    private boolean laterStands(Reading later) {
        int options = optionValuesAfter(later.start);
        for (Reading other : all) {
            boolean implausible = other.start < later.start
                    ? !other.dotted && (later.port || later.path || !(other.port || other.path))
                    : other.start == later.start || isText(other, later, other.start > options, false);
            if (!implausible) {
                return false;
            }
        }
        return true;
    }

    private record Reading(int start, boolean dotted, boolean port, boolean path) {}
}
