package org.fris.api.optimize;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fris.api.admission.Admission;
import org.fris.api.admission.Limits;
import org.fris.api.answer.EvaluateResponse;
import org.fris.api.answer.OptimizeResponse;
import org.fris.api.body.Bodies;
import org.fris.api.body.Upload;
import org.fris.api.plan.Plan;
import org.fris.api.plan.Planner;
import org.fris.api.request.ProblemRequest;
import org.fris.solver.Budget;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The interactive routes. Each reads its body first and only then takes a worker. */
@RestController
@Tag(name = "Problems", description = "Optimise, rate or synthesise one problem.")
final class ProblemController {
  private static final Pattern RESPOND_ASYNC =
      Pattern.compile("(?:^|,)\\s*respond-async\\s*(?:$|[,;])", Pattern.CASE_INSENSITIVE);

  private final Admission admission;
  private final Bodies bodies;
  private final Planner planner;
  private final Limits limits;
  private final SolveMetrics metrics;
  private final Optional<Deferral> deferral;

  ProblemController(
      Admission admission,
      Bodies bodies,
      Planner planner,
      Limits limits,
      SolveMetrics metrics,
      Optional<Deferral> deferral) {
    this.admission = admission;
    this.bodies = bodies;
    this.planner = planner;
    this.limits = limits;
    this.metrics = metrics;
    this.deferral = deferral;
  }

  /** What a route does once it has a plan, a worker and memory. */
  @FunctionalInterface
  private interface Work<T> {
    T run(Plan plan, Budget budget, List<String> warnings);
  }

  @PostMapping(path = "/optimize", produces = MediaType.APPLICATION_JSON_VALUE)
  @Operation(
      summary = "Find positions, phases and a precoder",
      description =
          "Maximises the weighted sum rate. The same request gives the same answer, unless the time limit cuts the search short.")
  @ApiResponse(
      responseCode = "200",
      description = "The best configuration found.",
      content = @Content(schema = @Schema(implementation = OptimizeResponse.class)))
  ResponseEntity<?> optimize(HttpServletRequest request) {
    if (deferral.isPresent() && prefersAsync(request)) {
      return deferral.get().defer(request);
    }
    OptimizeResponse answer = serve(request, planner::plan, Optimizations::run);
    metrics.record(answer.solver());
    return ResponseEntity.ok(answer);
  }

  @PostMapping(path = "/evaluate", produces = MediaType.APPLICATION_JSON_VALUE)
  @Operation(
      summary = "Rate a given configuration",
      description =
          "Takes a problem with a configuration. Without a precoder, the best one is found.")
  @ApiResponse(
      responseCode = "200",
      description = "The rates, and the constraints that are broken.")
  EvaluateResponse evaluate(HttpServletRequest request) {
    return serve(request, planner::planEvaluation, Evaluations::run);
  }

  @PostMapping(path = "/channels", produces = MediaType.APPLICATION_JSON_VALUE)
  @Operation(
      summary = "Synthesise channel matrices",
      description =
          "Takes a problem with a scenario or paths. The power can be left out; a scenario's path loss is then normalised.")
  @ApiResponse(
      responseCode = "200",
      description = "The same problem with channels and hardware, ready to post to /optimize.")
  ProblemRequest channels(HttpServletRequest request) {
    return serve(
        request,
        planner::planChannels,
        (plan, budget, warnings) -> ChannelExport.run(plan, budget));
  }

  private <T> T serve(
      HttpServletRequest request, Function<ProblemRequest, Plan> validate, Work<T> work) {
    admission.requireRoom();
    Upload upload = bodies.read(request);
    return admission.onWorker(
        () -> {
          Plan plan = validate.apply(upload.problem());
          upload.memory().grow(plan.memoryBytes());
          List<String> warnings = new ArrayList<>(upload.warnings());
          warnings.addAll(plan.warnings());
          return work.run(plan, admission.budget(timeLimit(plan, warnings)), warnings);
        });
  }

  private Duration timeLimit(Plan plan, List<String> warnings) {
    Duration wanted = Objects.requireNonNullElse(plan.requestedTimeLimit(), limits.defaultTime());
    if (wanted.compareTo(limits.maxTime()) <= 0) {
      return wanted;
    }
    warnings.add(
        "timeLimitMs was lowered to this server's cap of %s. For longer searches send the header \"Prefer: respond-async\"."
            .formatted(limits.maxTime().toMillis()));
    return limits.maxTime();
  }

  private static boolean prefersAsync(HttpServletRequest request) {
    return Collections.list(request.getHeaders("Prefer")).stream()
        .anyMatch(RESPOND_ASYNC.asPredicate());
  }
}
