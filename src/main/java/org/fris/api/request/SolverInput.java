package org.fris.api.request;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How to search. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(name = "Solver", description = "The algorithm and its settings.")
public record SolverInput(
    @Schema(
            description =
                "auto (default): the best rates, fastest. alternating: the published method, for comparison.",
            allowableValues = {"auto", "alternating"})
        @Nullable String algorithm,
    @Schema(
            description =
                "For auto: a fixed amount of work, so that answers repeat. Default: balanced.",
            allowableValues = {"fast", "balanced", "thorough"})
        @Nullable String effort,
    @Schema(
            description =
                "After this many milliseconds on a worker, channel synthesis included, the best answer so far is returned. Default 10000 and at most 60000, unless the server is set otherwise.",
            minimum = "1")
        @Nullable Long timeLimitMs,
    @Schema(description = "Seeds the search. Default: 1.") @Nullable Long seed,
    @Schema(
            description =
                "For alternating: grid (default) rates every candidate, pso flies a particle swarm.",
            allowableValues = {"grid", "pso"})
        @Nullable String positionSearch,
    @Schema(
            description =
                "For alternating: the most rounds of positions, phases and precoder. Default: 50.",
            minimum = "1",
            maximum = "1000")
        @Nullable Integer maxRounds,
    @Schema(
            description =
                "For alternating: a round that gains no more than this share of the rate is the last. Default: 0.0001.",
            minimum = "0",
            maximum = "1")
        @Nullable Double tolerance,
    @Schema(
            description =
                "For alternating: the Gaussian draws that round each relaxed solution to phases. Default: 100.",
            minimum = "0",
            maximum = "10000")
        @Nullable Integer randomisations,
    @Schema(description = "For positionSearch pso: the swarm.") @Nullable Swarm pso) {

  /** The parameters of particle swarm optimisation. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  @Schema(description = "The particle swarm that searches one subarea.")
  public record Swarm(
      @Schema(
              description = "The number of particles. Default: 30.",
              minimum = "1",
              maximum = "1000")
          @Nullable Integer particles,
      @Schema(
              description = "The moves of each particle in one search. Default: 30.",
              minimum = "1",
              maximum = "1000")
          @Nullable Integer iterations,
      @Schema(
              description = "The share of its velocity that a particle keeps. Default: 0.7298.",
              minimum = "0",
              maximum = "1")
          @Nullable Double inertia,
      @Schema(
              description = "The pull towards a particle's own best place. Default: 1.4962.",
              minimum = "0",
              maximum = "4")
          @Nullable Double cognitive,
      @Schema(
              description = "The pull towards the swarm's best place. Default: 1.4962.",
              minimum = "0",
              maximum = "4")
          @Nullable Double social,
      @Schema(
              description =
                  "What a place loses for each neighbour that is too close, in bit/s/Hz. Default: 1000.",
              minimum = "0",
              maximum = "1000000")
          @Nullable Double penalty) {}
}
