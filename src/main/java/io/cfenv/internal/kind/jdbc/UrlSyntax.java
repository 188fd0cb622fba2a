package io.cfenv.internal.kind.jdbc;

/** The ways in which JDBC URLs carry options. */
enum UrlSyntax {
    /** {@code ?a=1&b=2}, percent-decoded by the driver. */
    ENCODED_QUERY("?", "&"),
    /** {@code ?a=1&b=2}, read as it stands. */
    RAW_QUERY("?", "&"),
    /** {@code ;a=1;b={2;}}. */
    SEMICOLONS(";", ";"),
    /** {@code /database:a=1;b=2;}. */
    AFTER_COLON(":", ";");

    final String lead;
    final String separator;

    UrlSyntax(String lead, String separator) {
        this.lead = lead;
        this.separator = separator;
    }
}
