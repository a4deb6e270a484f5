/** Gets native libraries loaded and hot code compiled, so that requests need not wait for that. */
@NullMarked
package org.fris.api.warmup;

import org.jspecify.annotations.NullMarked;
