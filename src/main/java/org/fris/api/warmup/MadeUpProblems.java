package org.fris.api.warmup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fris.api.admission.Limits;
import org.fris.api.answer.OptimizeResponse;
import org.fris.api.body.RequestJson;
import org.fris.api.body.Upload;
import org.fris.api.optimize.Answers;
import org.fris.api.optimize.ChannelExport;
import org.fris.api.reader.ProblemReader;
import org.fris.api.request.ProblemRequest;
import org.fris.compute.MemoryBudget;
import org.fris.solver.Budget;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.http.MediaType;

/**
 * Reads and solves made-up problems. It needs no bean, so it can run while Spring starts, and takes
 * no worker and shows in no metric.
 */
final class MadeUpProblems {
  /** The JIT compiles for the branches that it has seen taken, so the problems differ. */
  private static final List<String> PROBLEMS =
      List.of(
          problem(4, 12, 8, 4, "\"snrDb\": 10"),
          problem(2, 16, 8, 4, "\"snrDb\": -10, \"compareConventional\": true"),
          problem(3, 8, 8, 4, "\"snrDb\": 30"),
          problem(3, 8, 4, 6, "\"powerDbm\": 30, \"noiseDbm\": -90"),
          problem(3, 8, 8, 4, "\"snrDb\": 10, \"hardware\": {\"phaseBits\": 2}"),
          problem(3, 8, 1, 1, "\"snrDb\": 10"));

  private final Limits defaults = new Binder(List.of()).bindOrCreate("fris.limits", Limits.class);
  private final RequestJson json = new RequestJson(defaults);
  private final ProblemReader reader = new ProblemReader(defaults);

  /**
   * One round of cold searches of every kind. The rarer kinds come first: a class that is loaded
   * late makes the JVM discard the compiled search.
   */
  List<Call> coldStarts() {
    String fair = "\"snrDb\": 10, \"objective\": \"maxMin\", \"solver\": {\"effort\": \"fast\"}";
    Stream<Call> synthesised =
        Stream.of(
            Call.example("/optimize", "site"),
            Call.optimize(problem(2, 4, 4, 3, fair).getBytes(UTF_8)),
            Call.optimize(problem(3, 8, 8, 4, "\"snrDb\": 0").getBytes(UTF_8)));
    Stream<Call> posted =
        PROBLEMS.stream().map(this::withChannels).map(this::write).map(Call::optimize);
    return Stream.concat(synthesised, posted).toList();
  }

  /** A step of a control loop, for a square surface: channels in a .npz file, and a start. */
  Call warmStart(int side, int candidatesPerAxis) {
    ProblemRequest problem =
        withChannels(
            problem(
                side,
                candidatesPerAxis,
                8,
                4,
                "\"snrDb\": 10, \"solver\": {\"effort\": \"fast\"}"));
    Map<String, Object> rest =
        Map.of(
            "snrDb", 13,
            "hardware", Objects.requireNonNull(problem.hardware()),
            "start", solve(problem, Budget.unlimited()).configuration(),
            "solver", Map.of("effort", "fast"));
    return Call.upload(Objects.requireNonNull(problem.channels()), write(rest));
  }

  /** Does what /optimize does between the body's last byte and the answer's. */
  OptimizeResponse answer(Call call, Budget budget) {
    Upload upload =
        new Upload(
            call.body(), MediaType.parseMediaType(call.type()), false, defaults, memory(), json);
    OptimizeResponse answer = solve(upload.problem(), budget);
    json.write(answer, OutputStream.nullOutputStream());
    return answer;
  }

  private OptimizeResponse solve(ProblemRequest problem, Budget budget) {
    return Answers.optimize(reader.forOptimization(problem), budget, List.of());
  }

  private ProblemRequest withChannels(String scenario) {
    ProblemRequest request = json.read(scenario.getBytes(UTF_8), ProblemRequest.class, memory());
    return ChannelExport.run(reader.forChannels(request), Budget.unlimited());
  }

  private static MemoryBudget.Reservation memory() {
    return new MemoryBudget(Long.MAX_VALUE).open();
  }

  private byte[] write(Object value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    json.write(value, out);
    // Clients lay their text out in many ways, and the scanner should have met each.
    return out.toString(UTF_8)
        .replace(",-", ", -")
        .replace("]],", "]\n ],\n")
        .replace(":", ": ")
        .getBytes(UTF_8);
  }

  private static String problem(int side, int perAxis, int antennas, int users, String rest) {
    return """
        {"scenario": {"surface": {"rows": %s, "columns": %s, "candidatesPerAxis": %s},
                      "baseStation": {"antennas": %s}, "users": {"count": %s}}, %s}
        """
        .formatted(side, side, perAxis, antennas, users, rest);
  }
}
