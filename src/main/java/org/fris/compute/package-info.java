/** Shares the cores between interactive requests and background jobs. */
@NullMarked
package org.fris.compute;

import org.jspecify.annotations.NullMarked;
