package org.fris.solver.auto;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fris.model.Problem;
import org.fris.solver.Budget;
import org.fris.testing.Problems;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The kernels of the search, with M = 8 and K = 4. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SearchBenchmark {
  private static SearchSpace space(int elements, int candidates) {
    Problem problem = Problems.of(Problems.rayleigh(1, elements, candidates, 8, 4, 0), 10);
    return SearchSpace.of(problem, Budget.unlimited());
  }

  private static Setting setting(SearchSpace space) {
    Setting setting = new Setting(space.home.clone(), space.users);
    IntStream.range(0, space.elements).forEach(n -> setting.setPhase(n, n * n));
    setting.spend(space.problem.power());
    return setting;
  }

  /** One element's 256 candidates against the rest of a surface. */
  @State(Scope.Thread)
  public static class Visit {
    private final SearchSpace space = space(16, 256);
    private final Setting setting = setting(space);
    private final Uplink rest = new Uplink(space.problem);
    private final MoveRating rating = new MoveRating(space.channels, rest);
    private final ScanTerms terms = new ScanTerms(rest, null);
    private final ScanKernel vector = ScanKernels.fastest(terms);
    private final ScanKernel scalar = new ScalarScan(terms);
    private final float[] gains = new float[256];
    private double[] errors;

    @Setup
    public void prepare() {
      rest.load(space.channels, setting);
      rest.factorise(setting.amplitudes);
      errors = IntStream.range(0, space.users).mapToDouble(rest::error).toArray();
      rating.restChanged();
      terms.update(setting.amplitudes, rating.filter, errors);
    }
  }

  /** A surface of the usual size, or ten times that in N or in L. */
  @State(Scope.Thread)
  public static class Surface {
    @Param({"16x256", "160x256", "16x2560"})
    public String size;

    private SearchSpace space;
    private Setting setting;
    private ElementMover mover;

    @Setup
    public void prepare() {
      String[] sides = size.split("x");
      space = space(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
      setting = setting(space);
      mover = new ElementMover(space, new Uplink(space.problem), new SplittableRandom(1));
    }
  }

  @Benchmark
  public float[] scanWithVectors(Visit visit) {
    visit.vector.scan(visit.space.table(0), 256, visit.gains);
    return visit.gains;
  }

  @Benchmark
  public float[] scanWithScalars(Visit visit) {
    visit.scalar.scan(visit.space.table(0), 256, visit.gains);
    return visit.gains;
  }

  @Benchmark
  public double rateAllExactly(Visit visit) {
    double sum = 0;
    for (int row = 0; row < 256; row++) {
      visit.rating.select(row, visit.setting.amplitudes);
      visit.rating.optimisePhase();
      sum += visit.rating.gain(visit.rating.bestRe(), visit.rating.bestIm(), visit.errors);
    }
    return sum;
  }

  /** Every candidate of every element. */
  @Benchmark
  public double pass(Surface surface) {
    surface.mover.load(surface.setting);
    for (int n = 0; n < surface.space.elements; n++) {
      surface.mover.move(surface.setting, n, surface.space.fullDepth(), 0.01);
    }
    return surface.setting.value;
  }
}
