/**
 * The method of Salem, Wong, Alexandropoulos, Chae and Murch (2025), with its formulas corrected:
 * positions, phases and precoder are improved in turn.
 */
@NullMarked
package org.fris.solver.alternating;

import org.jspecify.annotations.NullMarked;
