/**
 * The bindings as MicroProfile Config keys. The runtime finds {@link io.cfenv.config.VcapConfigSource} and
 * {@link io.cfenv.config.VcapConfigSourceProvider} by itself; they are safe to share between threads.
 */
@NullMarked
package io.cfenv.config;

import org.jspecify.annotations.NullMarked;
