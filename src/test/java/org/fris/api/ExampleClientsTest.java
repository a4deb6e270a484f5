package org.fris.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fris.compute.WorkerPool;
import org.fris.testing.ServiceTest;
import org.fris.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.web.server.LocalServerPort;

/** Runs the clients in examples/ against the service. */
@ServiceTest
class ExampleClientsTest {
  @LocalServerPort private int port;
  @Autowired private WorkerPool pool;
  @TempDir private Path folder;

  private String url() {
    return "http://127.0.0.1:" + port;
  }

  private Process start(String tool, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Tools.require(tool).toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("output").toFile())
        .start();
  }

  private String output() throws IOException {
    return Files.readString(folder.resolve("output"));
  }

  private String outputOf(Process process) throws Exception {
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(output()).isZero();
      return output();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void curlCallsAllThreeRoutes() throws Exception {
    Tools.require("curl");
    Tools.require("jq");
    assertThat(outputOf(start("sh", "examples/curl.sh", url())))
        .contains("\"feasible\":true", "\"candidates\":[")
        .doesNotContain("null");
  }

  @Test
  void theControlLoopWaitsWhenAskedAndKeepsItsMoves() throws Exception {
    if (start("python3", "-c", "import numpy, requests").waitFor() != 0) {
      Tools.missing("python3 lacks numpy or requests");
    }
    Crowd crowd = new Crowd(pool);
    Process loop;
    try {
      loop = start("python3", "examples/control_loop.py", url(), "4");
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> output().contains("busy") || !loop.isAlive());
    } finally {
      crowd.close();
    }
    assertThat(outputOf(loop))
        .startsWith("busy")
        .containsPattern("(step \\d: [\\d.]+ bit/s/Hz, [012] moved.*\\R){4}");
  }

  @Test
  void octaveGetsComplexAndTinyNumbersAcross() throws Exception {
    Tools.require("curl");
    String script =
        """
        addpath('examples'); url = '%s'; randn('seed', 1);
        H = 1e-17 * complex(randn(3, 2, 4), randn(3, 2, 4));
        G = 1e3 * complex(randn(3, 2, 2), randn(3, 2, 2));
        problem = struct('channels', struct('H', H, 'G', G), 'powerW', 0.1, 'noiseW', 1e-30);
        problem.solver.effort = 'fast';
        answer = fris_optimize(problem, url);
        c = answer.configuration;
        F = 0;
        for n = 1:3
          l = c.candidates(n) + 1;
          F += conj(G(n, l, :)(:)) * exp(1i * c.phases(n)) * H(n, l, :)(:).';
        end
        R = abs(F * c.precoder) .^ 2;
        rate = sum(log2(1 + diag(R) ./ (sum(R, 2) - diag(R) + 1e-30)));
        assert(rate > 1); assert(answer.sumRate, rate, -1e-9);
        problem.start = c;
        assert(fris_optimize(problem, url).sumRate > rate - 1e-9);
        problem.weights = [1 -1];
        try, fris_optimize(problem, url); catch fault, disp(fault.message); end
        """
            .formatted(url());
    assertThat(outputOf(start("octave", "--no-gui", "--no-init-file", "--quiet", "--eval", script)))
        .contains("/weights/0/1")
        .doesNotContain("warning");
  }
}
