package io.cfenv.internal.connection;

import io.cfenv.internal.data.Pem;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.Objects;

/** A connection's certificates as the JDK's stores, for the files that drivers get and for contexts in memory alike. */
final class Stores {
    private Stores() {}

    static KeyStore trust(TlsMaterial tls) throws GeneralSecurityException, IOException {
        KeyStore store = empty();
        for (Certificate authority : Pem.certificates(tls.authorities())) {
            store.setCertificateEntry("ca" + store.size(), authority);
        }
        return store;
    }

    static KeyStore keys(TlsMaterial tls) throws GeneralSecurityException, IOException {
        KeyStore store = empty();
        Certificate[] chain = Pem.certificates(Objects.requireNonNull(tls.certificate()));
        store.setKeyEntry(
                "user",
                Pem.privateKey(Objects.requireNonNull(tls.key()), chain[0]),
                TlsFiles.STORE_PASSWORD.toCharArray(),
                chain);
        return store;
    }

    private static KeyStore empty() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        return store;
    }
}
