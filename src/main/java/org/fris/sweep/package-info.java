/** Monte Carlo sweeps: their points, the order of their trials, and their statistics. */
@NullMarked
package org.fris.sweep;

import org.jspecify.annotations.NullMarked;
