package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.CookiePolicy;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Follows redirects with its cookies, and plays the router: it takes https for the application and sends on http. */
final class Browser {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final CookieManager cookies = new CookieManager(null, CookiePolicy.ACCEPT_ALL);
    private final Running app;

    /** The Set-Cookie headers of the application that gave a cookie a value. */
    final List<String> cookiesOfTheApplication = new ArrayList<>();

    /** Where the last page came from. */
    URI address;

    Browser(Running app) {
        this.app = app;
    }

    String open(String path) throws IOException, InterruptedException {
        return go(URI.create("https://127.0.0.1:" + app.port() + path), null);
    }

    /** Posts a form, or gets a page where that is null, and gives the page at the end of all redirects. */
    String go(URI to, String form) throws IOException, InterruptedException {
        address = to;
        HttpResponse<String> response = send(form);
        for (int hops = 0; response.statusCode() / 100 == 3; hops++) {
            assertThat(hops).as("redirects, up to %s", address).isLessThan(20);
            address = address.resolve(response.headers().firstValue("Location").orElseThrow());
            response = send(null);
        }
        return response.body();
    }

    private HttpResponse<String> send(String form) throws IOException, InterruptedException {
        boolean routed = address.getPort() == app.port();
        HttpRequest.Builder request = HttpRequest.newBuilder(address).header("Accept", "text/html,*/*");
        if (routed) {
            assertThat(address).hasScheme("https");
            request.uri(URI.create(address.toString().replaceFirst("https", "http")))
                    .header("X-Forwarded-Proto", "https");
        }
        List<String> sent = cookies.get(address, Map.of()).getOrDefault("Cookie", List.of());
        if (!sent.isEmpty()) {
            request.header("Cookie", String.join("; ", sent));
        }
        if (form != null) {
            request.header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(form));
        }
        HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        cookies.put(address, response.headers().map());
        if (routed) {
            response.headers().allValues("Set-Cookie").stream()
                    .filter(cookie -> !cookie.matches("[^=]*=;.*"))
                    .forEach(cookiesOfTheApplication::add);
        }
        return response;
    }
}
