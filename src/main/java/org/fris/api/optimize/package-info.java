/** The routes /optimize, /evaluate and /channels. */
@NullMarked
package org.fris.api.optimize;

import org.jspecify.annotations.NullMarked;
