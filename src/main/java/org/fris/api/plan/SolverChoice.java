package org.fris.api.plan;

import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.fris.api.request.SolverInput;
import org.fris.solver.Effort;
import org.fris.solver.Solver;
import org.fris.solver.alternating.AlternatingOptions;
import org.fris.solver.alternating.AlternatingSolver;
import org.fris.solver.alternating.PositionSearch;
import org.fris.solver.alternating.SwarmOptions;
import org.fris.solver.auto.AutoSolver;
import org.jspecify.annotations.Nullable;

/**
 * The validated solver settings.
 *
 * @param timeLimit as requested, before the server's default and cap
 */
record SolverChoice(Algorithm algorithm, Solver solver, @Nullable Duration timeLimit) {
  private static final long MAX_MILLIS = Duration.ofDays(365).toMillis();

  /** The algorithms on offer. */
  enum Algorithm {
    AUTO,
    ALTERNATING
  }

  static SolverChoice read(@Nullable SolverInput given, Findings findings) {
    SolverInput input =
        Objects.requireNonNullElse(
            given, new SolverInput(null, null, null, null, null, null, null, null, null));
    Algorithm algorithm = findings.choice("/solver/algorithm", input.algorithm(), Algorithm.AUTO);
    long seed = Objects.requireNonNullElse(input.seed(), 1L);
    Effort effort = findings.choice("/solver/effort", input.effort(), Effort.BALANCED);
    AlternatingOptions options = alternating(input, seed, findings);
    warnOfIdleSettings(input, algorithm, options, findings);
    Long millis = input.timeLimitMs();
    if (millis != null && millis < 1) {
      findings.error(
          "/solver/timeLimitMs",
          "timeLimitMs is %s; expected 1 or more. Leave it out for the server's default."
              .formatted(millis));
    }
    return new SolverChoice(
        algorithm,
        algorithm == Algorithm.AUTO ? new AutoSolver(effort, seed) : new AlternatingSolver(options),
        millis == null ? null : Duration.ofMillis(Math.min(millis, MAX_MILLIS)));
  }

  private static AlternatingOptions alternating(SolverInput input, long seed, Findings findings) {
    AlternatingOptions defaults = AlternatingOptions.DEFAULTS;
    SolverInput.Swarm swarm = input.pso();
    return new AlternatingOptions(
        findings.choice(
            "/solver/positionSearch", input.positionSearch(), defaults.positionSearch()),
        swarm == null ? defaults.swarm() : swarm(swarm, findings),
        findings.integer(
            "/solver/maxRounds",
            input.maxRounds(),
            defaults.maxRounds(),
            1,
            AlternatingOptions.MAX_ROUNDS),
        findings.number(
            "/solver/tolerance",
            input.tolerance(),
            defaults.tolerance(),
            0,
            AlternatingOptions.MAX_TOLERANCE),
        findings.integer(
            "/solver/randomisations",
            input.randomisations(),
            defaults.randomisations(),
            0,
            AlternatingOptions.MAX_RANDOMISATIONS),
        seed);
  }

  private static SwarmOptions swarm(SolverInput.Swarm input, Findings findings) {
    SwarmOptions defaults = SwarmOptions.DEFAULTS;
    return new SwarmOptions(
        findings.integer(
            "/solver/pso/particles",
            input.particles(),
            defaults.particles(),
            1,
            SwarmOptions.MAX_PARTICLES),
        findings.integer(
            "/solver/pso/iterations",
            input.iterations(),
            defaults.iterations(),
            1,
            SwarmOptions.MAX_ITERATIONS),
        findings.number(
            "/solver/pso/inertia",
            input.inertia(),
            defaults.inertia(),
            0,
            SwarmOptions.MAX_INERTIA),
        findings.number(
            "/solver/pso/cognitive",
            input.cognitive(),
            defaults.cognitive(),
            0,
            SwarmOptions.MAX_LEARNING_FACTOR),
        findings.number(
            "/solver/pso/social",
            input.social(),
            defaults.social(),
            0,
            SwarmOptions.MAX_LEARNING_FACTOR),
        findings.number(
            "/solver/pso/penalty",
            input.penalty(),
            defaults.penalty(),
            0,
            SwarmOptions.MAX_PENALTY));
  }

  /** Warnings and not errors, so that one request can serve a sweep over both algorithms. */
  private static void warnOfIdleSettings(
      SolverInput input, Algorithm algorithm, AlternatingOptions options, Findings findings) {
    if (algorithm == Algorithm.AUTO) {
      if (Stream.of(
              input.positionSearch(),
              input.maxRounds(),
              input.tolerance(),
              input.randomisations(),
              input.pso())
          .anyMatch(Objects::nonNull)) {
        findings.warn(
            "positionSearch, maxRounds, tolerance, randomisations and pso have no effect on the algorithm auto.");
      }
      return;
    }
    if (input.effort() != null) {
      findings.warn("effort has no effect on the algorithm alternating.");
    }
    if (input.pso() != null && options.positionSearch() != PositionSearch.PSO) {
      findings.warn("pso has no effect unless positionSearch is \"pso\".");
    }
  }
}
