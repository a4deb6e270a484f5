/** What the OpenAPI description needs beyond the annotations on routes and records. */
@NullMarked
package org.fris.api.spec;

import org.jspecify.annotations.NullMarked;
