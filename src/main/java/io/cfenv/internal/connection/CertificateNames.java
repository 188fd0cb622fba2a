package io.cfenv.internal.connection;

import java.net.IDN;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whether a certificate names a host, by the rules of HTTPS. The JDK has them only for a connection that asks. */
final class CertificateNames {
    private static final int DNS = 2;
    private static final int IP = 7;
    private static final Pattern IPV4 =
            Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)");

    /** One part of a name as RFC 2253 writes it, where a comma in a value has a backslash. */
    private static final Pattern PART = Pattern.compile("([^=,+]++)=((?:[^,+\\\\]|\\\\.)*+)");

    private CertificateNames() {}

    static boolean isAddress(String host) {
        return host.contains(":") || IPV4.matcher(host).matches();
    }

    static boolean include(X509Certificate certificate, String host) throws CertificateParsingException {
        if (isAddress(host)) {
            return alternatives(certificate, IP).stream().anyMatch(address -> same(address, host));
        }
        List<String> names = alternatives(certificate, DNS);
        return (names.isEmpty() ? commonName(certificate) : names).stream().anyMatch(name -> covers(name, host));
    }

    /** Looks no name up. */
    static boolean same(String one, String other) {
        if (!isAddress(one) || !isAddress(other)) {
            return plain(one).equals(plain(other));
        }
        try {
            return literal(one).equals(literal(other));
        } catch (UnknownHostException malformed) {
            return false;
        }
    }

    private static InetAddress literal(String address) throws UnknownHostException {
        return InetAddress.getByName(address.contains(":") && !address.startsWith("[") ? "[" + address + "]" : address);
    }

    /** An asterisk stands only for the whole of the first label, as RFC 9525 has it. */
    private static boolean covers(String name, String host) {
        int dot = host.indexOf('.');
        boolean wildcard = name.startsWith("*.") && name.length() > 2 && dot > 0;
        return wildcard ? plain(name.substring(2)).equals(plain(host.substring(dot + 1))) : same(name, host);
    }

    private static String plain(String name) {
        String bare = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
        try {
            return IDN.toASCII(bare).toLowerCase(Locale.ROOT);
        } catch (IllegalArgumentException noDomainName) {
            return bare;
        }
    }

    private static List<String> alternatives(X509Certificate certificate, int type) throws CertificateParsingException {
        Collection<List<?>> all = certificate.getSubjectAlternativeNames();
        List<String> names = new ArrayList<>();
        for (List<?> name : all == null ? List.<List<?>>of() : all) {
            if (name.get(0).equals(type)) {
                names.add(String.valueOf(name.get(1)));
            }
        }
        return names;
    }

    /** The most specific one, which is written first. */
    private static List<String> commonName(X509Certificate certificate) {
        Matcher part = PART.matcher(certificate.getSubjectX500Principal().getName());
        while (part.find()) {
            if (part.group(1).equals("CN")) {
                return List.of(part.group(2));
            }
        }
        return List.of();
    }
}
