package org.fris.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.fris.model.Channels;
import org.fris.model.Feasibility;
import org.fris.model.Hardware;
import org.fris.model.InfeasibleSpacingException;
import org.fris.model.Point;
import org.fris.model.Problem;
import org.fris.testing.Exhaustive;
import org.fris.testing.Problems;

class PlacementsTest {
  private static int[] feasible(Problem problem) {
    return Placements.feasible(problem, new SpacingMap(problem), Budget.unlimited());
  }

  @Property(seed = "1", tries = 100)
  void findsAPlacementExactlyWhereOneExists(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Point> places =
        Stream.generate(() -> new Point(random.nextDouble(), random.nextDouble()))
            .limit(20)
            .toList();
    Channels links = Problems.rayleigh(seed, 5, 4, 1, 1, 0);
    Problem problem =
        Problems.with(
            Problems.of(new Channels(5, links.h(), links.g(), links.direct(), places, null), 0),
            Hardware.ideal(0.42));
    boolean exists = Exhaustive.feasiblePicks(problem).findAny().isPresent();

    if (exists) {
      assertThat(Feasibility.violations(problem, problem.channels().place(feasible(problem))))
          .isEmpty();
    } else {
      assertThatThrownBy(() -> feasible(problem))
          .isInstanceOf(InfeasibleSpacingException.class)
          .hasMessageStartingWith("No placement");
    }
    Statistics.collect(exists);
    Statistics.coverage(
        coverage -> {
          coverage.check(true).count(count -> count > 10);
          coverage.check(false).count(count -> count > 10);
        });
  }

  @Example
  void spreadsElementsWhoseCentresAreTooClose() {
    Problem tight = Problems.of(Problems.scenario(1, 4, 8, 1, 1, 0.22), 0);

    assertThat(Feasibility.violations(tight, Placements.conventional(tight, Budget.unlimited())))
        .isEmpty();
  }

  @Example
  void theConventionalSurfaceStandsAtTheCentres() {
    assertThat(
            Placements.conventional(Problems.paper(1, 2, 4, 1, 1, 0), Budget.unlimited())
                .positions())
        .containsExactly(new Point(1, 3), new Point(3, 3), new Point(1, 1), new Point(3, 1));
  }
}
