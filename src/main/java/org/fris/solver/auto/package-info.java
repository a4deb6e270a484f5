/** The default search: annealing on the dual uplink, and exact methods where they exist. */
@NullMarked
package org.fris.solver.auto;

import org.jspecify.annotations.NullMarked;
