package org.fris.api.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.fris.sweep.Estimate;
import org.fris.sweep.Sums;
import org.fris.sweep.Tally;
import org.jspecify.annotations.Nullable;

/** The body of a sweep's result. */
@Schema(description = "The statistics of a sweep, point by point.")
record SweepResult(
    @Schema(description = "Whether trials are missing: the sweep is still running, or was stopped.")
        boolean partial,
    @Schema(description = "The trials asked for at each point.", example = "100") int trials,
    @Schema(description = "The seed that the trials were drawn from.", example = "1") long seed,
    @Schema(description = "Each combination of the varied values that has a trial so far.")
        List<Point> points,
    @Schema(description = "What to know before relying on the numbers.") List<String> warnings) {

  /** One combination of the varied values. */
  @Schema(name = "SweepPoint", description = "One combination of the varied values.")
  record Point(
      @Schema(
              description = "The value of each varied parameter.",
              example = "{\"snrDb\": 10, \"elements\": 9}")
          @JsonInclude(content = JsonInclude.Include.ALWAYS)
          Map<String, @Nullable Object> parameters,
      @Schema(description = "The trials done.", example = "100") long trials,
      @Schema(description = "The sum rate of the fluid surface.") Statistic fluid,
      @Schema(description = "The sum rate of the conventional surface, on the same draws.")
          Statistic conventional,
      @Schema(description = "Fluid minus conventional, trial by trial.") Statistic gain,
      @Schema(description = "The trials in which timeLimitMs ended a search.", example = "0")
          long timeLimited) {}

  /** An {@link Estimate} as callers see it. */
  @Schema(name = "RateStatistic", description = "A rate over the trials.")
  @JsonInclude(JsonInclude.Include.ALWAYS)
  record Statistic(
      @Schema(description = "The mean, in bit/s/Hz.", example = "12.7") double mean,
      @Schema(
              description = "The sample standard deviation, in bit/s/Hz. Null with one trial.",
              types = {"number", "null"},
              example = "0.9")
          @Nullable Double stdDev,
      @Schema(
              description =
                  "Half the width of the mean's 95% confidence interval (Student's t), in"
                      + " bit/s/Hz. Null with one trial.",
              types = {"number", "null"},
              example = "0.18")
          @Nullable Double ci95) {

    static Statistic of(long trials, Sums sums) {
      Estimate estimate = Estimate.of(trials, sums);
      return new Statistic(estimate.mean(), estimate.stdDev(), estimate.ci95());
    }
  }

  static SweepResult of(SweepOutline outline, SortedMap<Integer, Tally> tallies) {
    List<Point> points = new ArrayList<>();
    tallies.forEach(
        (point, tally) ->
            points.add(
                new Point(
                    outline.parametersAt(point),
                    tally.trials(),
                    Statistic.of(tally.trials(), tally.fluid()),
                    Statistic.of(tally.trials(), tally.conventional()),
                    Statistic.of(tally.trials(), tally.gain()),
                    tally.timeLimited())));
    List<String> warnings = new ArrayList<>(outline.warnings());
    long timeLimited = points.stream().mapToLong(Point::timeLimited).sum();
    if (timeLimited > 0) {
      warnings.add(
          "timeLimitMs ended a search in "
              + timeLimited
              + " trials, so these numbers depend on the machine. Leave it out for numbers that"
              + " repeat.");
    }
    boolean partial = points.stream().mapToLong(Point::trials).sum() < outline.sweep().steps();
    return new SweepResult(partial, outline.trials(), outline.seed(), points, warnings);
  }
}
