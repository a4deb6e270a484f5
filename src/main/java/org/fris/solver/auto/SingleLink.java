package org.fris.solver.auto;

import java.util.List;
import java.util.Optional;
import org.fris.linalg.ComplexMatrix;
import org.fris.model.Channels;
import org.fris.model.ReflectionStates;
import org.fris.solver.Budget;
import org.fris.solver.Effort;

/**
 * One antenna and one user: the rate rises with |d + Σₙ θₙ·conj(gₙ)·hₙ|, which can be maximised
 * exactly.
 */
final class SingleLink {
  private SingleLink() {}

  /** The optimum; empty where the spacing or the cap on moves puts a proof out of reach. */
  static Optional<Finding> solve(SearchSpace space, Effort effort, Budget budget) {
    // The work that branching on clashes may take, in units of about 10 ms.
    int patience =
        switch (effort) {
          case FAST -> 3;
          case BALANCED -> 80;
          case THOROUGH -> 250;
        };
    ReflectionStates states = space.states;
    Optional<Setting> optimum =
        states == null
            ? strongest(space, patience, budget).map(picks -> aligned(space.channels, picks))
            : new StateSweep(space, states, patience, budget).find();
    return optimum
        .filter(setting -> space.awayFromHome(setting.picks) <= space.movesAllowed)
        .map(setting -> proven(space, setting));
  }

  /** The phase that turns the path over a candidate into the direction of the direct link. */
  static double alignedPhase(Channels channels, int element, int candidate) {
    int row = channels.row(element, candidate);
    return angle(channels.direct(), 0) + angle(channels.g(), row) - angle(channels.h(), row);
  }

  private static double angle(ComplexMatrix column, int row) {
    return Math.atan2(column.im(row, 0), column.re(row, 0));
  }

  private static Optional<int[]> strongest(SearchSpace space, int patience, Budget budget) {
    return space.isFluid()
        ? new StrongestPlacement(space, patience, budget).find()
        : Optional.of(space.home.clone());
  }

  private static Setting aligned(Channels channels, int[] picks) {
    Setting setting = new Setting(picks, 1);
    for (int n = 0; n < picks.length; n++) {
      setting.setPhase(n, alignedPhase(channels, n, picks[n]));
    }
    return setting;
  }

  private static Finding proven(SearchSpace space, Setting setting) {
    setting.spend(space.problem.power());
    Uplink uplink = new Uplink(space.problem);
    uplink.load(space.channels, setting);
    uplink.factorise(setting.amplitudes);
    setting.value = uplink.value();
    return new Finding(setting, List.of(setting.value), true);
  }
}
