package org.fris.solver.auto;

import java.util.List;

/**
 * What a search among the candidates found.
 *
 * @param values the best value so far, in nats, after each stage
 */
record Finding(Setting best, List<Double> values, boolean provenOptimal) {}
