/** What every algorithm shares: its interface, budget, stopping rule and result. */
@NullMarked
package org.fris.solver;

import org.jspecify.annotations.NullMarked;
