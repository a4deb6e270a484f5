/** Gets native libraries loaded and hot code compiled before the service reports ready. */
@NullMarked
package org.fris.api.warmup;

import org.jspecify.annotations.NullMarked;
