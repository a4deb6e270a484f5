package org.fris.solver;

import org.fris.model.Rates;

/** A solution in the problem's own units, with rates recomputed from its configuration. */
public record Answer(Solution solution, Rates rates) {}
