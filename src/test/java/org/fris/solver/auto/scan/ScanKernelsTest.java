package org.fris.solver.auto.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fris.linalg.ComplexMatrix;
import org.fris.model.Problem;
import org.fris.model.ReflectionStates;
import org.fris.solver.auto.RandomCase;
import org.fris.solver.auto.space.Setting;
import org.fris.solver.auto.uplink.Uplink;

class ScanKernelsTest {
  @Property(seed = "1", tries = 40)
  void theVectorScanEqualsTheScalarScanBitForBit(
      @ForAll(supplier = RandomCase.Any.class) RandomCase given, @ForAll boolean discrete) {
    Problem problem = given.problem();
    Setting setting = given.setting();
    Uplink rest = new Uplink(problem.dimensions());
    rest.load(problem.channels(), setting);
    rest.factorise(setting.powers());
    double[] errors = IntStream.range(0, given.users()).mapToDouble(rest::error).toArray();
    rest.add(problem.channels(), setting, 0, -1);
    rest.factorise(setting.powers());
    ComplexMatrix filter = new ComplexMatrix(given.users(), given.antennas());
    rest.filters(filter);
    ReflectionStates lossy =
        ReflectionStates.measured(new double[] {0.9, 0}, new double[] {0, 0.5});
    ScanTerms terms = new ScanTerms(rest, discrete ? lossy : null);
    double[] bends = new SplittableRandom(given.seed()).doubles(given.users()).toArray();
    terms.update(filter, errors, problem.weightArray(), bends);

    assertThat(ScanKernels.fastest(terms)).isNotInstanceOf(ScalarScan.class);
    assertThat(scan(ScanKernels.fastest(terms), problem))
        .isEqualTo(scan(ScanKernels.scalar(terms), problem));
  }

  private static float[] scan(ScanKernel kernel, Problem problem) {
    float[] gains = new float[CandidateTable.padded(RandomCase.CANDIDATES)];
    kernel.scan(
        new CandidateTable(problem.channels(), 0, RandomCase.CANDIDATES),
        RandomCase.CANDIDATES,
        gains);
    return Arrays.copyOf(gains, RandomCase.CANDIDATES);
  }
}
