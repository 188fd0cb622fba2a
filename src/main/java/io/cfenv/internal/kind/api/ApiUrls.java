package io.cfenv.internal.kind.api;

import static io.cfenv.internal.connection.Field.CLIENT_ID;
import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.kind.api.ApiKind.CERT_URL;
import static io.cfenv.internal.kind.api.ApiKind.SERVICE_URL;
import static io.cfenv.internal.kind.api.ApiKind.TOKEN_SERVER;
import static io.cfenv.internal.kind.api.ApiKind.TOKEN_URI;
import static io.cfenv.internal.kind.api.ApiKind.UAA_NAME;
import static io.cfenv.internal.kind.api.ApiKind.URI;
import static io.cfenv.internal.kind.api.ApiKind.URL;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.PathWords;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the URL of a binding's API from that of its token server, wherever the two stand. */
final class ApiUrls {
    static final int MOST_LEAVES = 200;

    /** Words in the path of a URL that is for signing on, or for people. */
    private static final List<String> NO_API = List.of(
            "token",
            "tokenurl",
            "tokenendpoint",
            "auth",
            "authorization",
            "issuer",
            "certurl",
            "sburl",
            "userinfo",
            "jwks",
            "redirect",
            "logout",
            "dashboard",
            "console",
            "docs",
            "documentation");

    private final BindingFields fields;

    /** The path of the object that has the OAuth client, with its dot; empty for the top. */
    private final String section;

    private final Value stated;

    /** The url beside the OAuth client, where that is the token server's. */
    private final Value server;

    ApiUrls(BindingFields fields) {
        this.fields = fields;
        String name = clientSection(fields.binding().credentials());
        this.section = name == null ? "" : name + ".";
        Value named = fields.find(TOKEN_SERVER);
        Uri uri = Uri.parse(named.word(), null);
        this.stated = fields.find(TOKEN_URI).or(uri != null && uri.tail().length() <= 1 ? below(named) : named);
        if (name != null) {
            this.server = "uaa".equals(name) || !stated.isPresent() ? fields.at(section + "url") : Value.NONE;
        } else {
            Value url = fields.find(URL);
            this.server = url.onlyIf(
                    fields.find(CLIENT_ID).isPresent() && !fields.override(URL).isPresent() && isTokenServer(url));
        }
    }

    /** The key of the one nested object with an OAuth client, unless the top has a login of its own. */
    static @Nullable String clientSection(Fields credentials) {
        if (credentials.get("uaa") instanceof Fields) {
            return "uaa";
        }
        Spellings top = new Spellings(credentials);
        if (ApiKind.hasClient(top) || top.text(PASSWORD.spellings()) != null) {
            return null;
        }
        String found = null;
        for (String key : credentials.keys()) {
            if (credentials.get(key) instanceof Fields nested && ApiKind.hasClient(new Spellings(nested))) {
                if (found != null) {
                    return null;
                }
                found = key;
            }
        }
        return found;
    }

    /** With no URL for tokens, a second address or a UAA's own field shows it. With one, also the same host. */
    private boolean isTokenServer(Value url) {
        boolean shown = fields.find(URI).isPresent()
                || fields.find(SERVICE_URL).isPresent()
                || fields.find(UAA_NAME).isPresent();
        return shown && (!stated.isPresent() || hostOf(stated.word()).equals(hostOf(url.word())));
    }

    private static String hostOf(String url) {
        Uri uri = Uri.parse(url.strip(), null);
        return uri == null ? "" : uri.hosts();
    }

    private static Value below(Value base) {
        return base.as(base.word().replaceFirst("(/oauth/token)?(?<!/)/*+$", "") + "/oauth/token");
    }

    /** Tokens for a certificate are given at a host of their own. */
    Value tokens(boolean byCertificate) {
        return stated.or(below(fields.find(CERT_URL).onlyIf(byCertificate).or(server)));
    }

    Value api() {
        boolean urlIsTaken = section.isEmpty() && server.isPresent();
        Value found = fields.override(URL);
        for (Field each : urlIsTaken ? List.of(URI) : ApiKind.ADDRESSES) {
            Value field = fields.find(each);
            found = found.or(field.onlyIf(ApiConnection.isWeb(field.text())));
        }
        found = found.or(fields.find(SERVICE_URL));
        List<String> others = found.isPresent() ? List.of() : otherUrls();
        found = found.or(others.size() == 1 ? fields.at(others.get(0)) : Value.NONE)
                .or(fields.hosts().setting());
        if (!found.isPresent()) {
            throw new CfEnvException(
                    others.isEmpty()
                            ? "it has no URL of a service"
                            : "it has several APIs, " + Messages.show(others) + "; name one in "
                                    + fields.setting("fields.url"));
        }
        return found;
    }

    /** The paths of the web URLs that could be the API's. */
    private List<String> otherUrls() {
        List<String> paths = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        String serverHost = hostOf(server.word());
        String tokenHost = hostOf(stated.word());
        for (Map.Entry<String, String> leaf :
                FieldPath.leaves(fields.binding().credentials(), MOST_LEAVES).entrySet()) {
            String path = leaf.getKey();
            String url = leaf.getValue().strip();
            if (!ApiConnection.isWeb(url)) {
                continue;
            }
            String host = hostOf(url);
            // Beside a token server's url, apiurl is that server's own API.
            boolean ofTheServer = server.isPresent()
                    && (host.equals(serverHost)
                            || path.equals("apiurl")
                            || (!section.isEmpty() && path.startsWith(section)));
            if (!ofTheServer
                    && !host.equals(tokenHost)
                    && Collections.disjoint(PathWords.of(path), NO_API)
                    && seen.add(url)) {
                paths.add(path);
            }
        }
        return paths;
    }
}
