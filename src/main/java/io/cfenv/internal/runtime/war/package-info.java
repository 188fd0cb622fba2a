/** What a WAR needs on an application server. */
@NullMarked
package io.cfenv.internal.runtime.war;

import org.jspecify.annotations.NullMarked;
