package io.cfenv.it;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

/** The long-term lines and the newest. Those with no database have no Agroal that resolves. */
@Tag("full")
class QuarkusLinesIT {
    @Nested
    class Line8 extends QuarkusToolsContract {
        Line8() {
            super("3.8.6", "-Dline.rest=quarkus-resteasy-reactive", "-Dline.junit=quarkus-junit5");
        }
    }

    @Nested
    class Line15 extends QuarkusLineContract {
        Line15() {
            super("3.15.7", false);
        }
    }

    @Nested
    class Line20 extends QuarkusLineContract {
        Line20() {
            super("3.20.3", true);
        }
    }

    @Nested
    class Line27 extends QuarkusLineContract {
        Line27() {
            super("3.27.2", true);
        }
    }

    @Nested
    class Line33 extends QuarkusToolsContract {
        Line33() {
            super("3.33.2");
        }
    }

    @Nested
    class Line38 extends QuarkusLineContract {
        Line38() {
            super("3.38.1", false, "-Dline.group=io.quarkus.platform");
        }
    }
}
