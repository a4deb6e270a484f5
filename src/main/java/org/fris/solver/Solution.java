package org.fris.solver;

import java.util.List;
import org.fris.model.Configuration;

/**
 * What a solver found.
 *
 * @param provenOptimal whether no feasible configuration is better
 * @param trace the best weighted sum rate so far, which never falls
 * @param subSteps the inner progress of an alternating search; empty for others
 */
public record Solution(
    Configuration configuration,
    StopReason stopReason,
    boolean provenOptimal,
    List<Double> trace,
    List<SubStep> subSteps) {}
