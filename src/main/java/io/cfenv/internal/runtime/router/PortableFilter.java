package io.cfenv.internal.runtime.router;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.regex.Pattern;

/** Gives a request the router's scheme and its own Host, where Helidon 3 would name the socket's address. */
@PreMatching
final class PortableFilter implements ContainerRequestFilter {
    private static final Pattern HOST = Pattern.compile("(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?");

    private final ForwardedScheme forwarded = new ForwardedScheme();

    @Override
    public void filter(ContainerRequestContext request) {
        String scheme = forwarded.of(request);
        if (scheme == null) {
            return;
        }
        UriInfo uris = request.getUriInfo();
        String host = request.getHeaderString("Host");
        String origin = scheme + "://"
                + (host != null && HOST.matcher(host).matches()
                        ? host
                        : uris.getBaseUri().getRawAuthority());
        try {
            request.setRequestUri(at(origin, uris.getBaseUri()), at(origin, uris.getRequestUri()));
        } catch (IllegalArgumentException notAHost) {
            // Such as [:::]. The request is served as it came.
        }
    }

    /** Joins the raw parts, since a builder would encode them anew. */
    private static URI at(String origin, URI uri) {
        return URI.create(origin + uri.getRawPath() + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery()));
    }
}
