/** Complex kernels on plain arrays, and the one door to ND4J. */
@NullMarked
package org.fris.linalg;

import org.jspecify.annotations.NullMarked;
