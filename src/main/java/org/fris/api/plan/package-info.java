/** Validates a posted problem into a plan that is ready to solve. Nothing here knows of HTTP. */
@NullMarked
package org.fris.api.plan;

import org.jspecify.annotations.NullMarked;
