/** Channels in the files that NumPy, MATLAB and Octave save. */
@NullMarked
package org.fris.api.file;

import org.jspecify.annotations.NullMarked;
