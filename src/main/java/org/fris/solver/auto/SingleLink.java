package org.fris.solver.auto;

import java.util.List;
import java.util.Optional;
import org.fris.model.Channels;
import org.fris.model.ReflectionStates;
import org.fris.solver.Budget;

/**
 * One antenna and one user: the rate rises with |d + Σₙ θₙ·conj(gₙ)·hₙ|, which can be maximised
 * exactly.
 */
final class SingleLink {
  private SingleLink() {}

  /** The optimum; empty where the spacing or the cap on moves puts a proof out of reach. */
  static Optional<Finding> solve(SearchSpace space, Budget budget) {
    ReflectionStates states = space.states;
    Optional<Setting> optimum =
        states == null
            ? strongest(space, budget).map(picks -> aligned(space.channels, picks))
            : new StateSweep(space, states, budget).find();
    return optimum
        .filter(setting -> space.awayFromHome(setting.picks) <= space.movesAllowed)
        .map(setting -> proven(space, setting));
  }

  private static Optional<int[]> strongest(SearchSpace space, Budget budget) {
    return space.isFluid()
        ? new StrongestPlacement(space, budget).find()
        : Optional.of(space.home.clone());
  }

  /** Turns every path into the direction of the direct link. */
  private static Setting aligned(Channels channels, int[] picks) {
    Setting setting = new Setting(picks, 1);
    double direction = Math.atan2(channels.direct().im(0, 0), channels.direct().re(0, 0));
    for (int n = 0; n < picks.length; n++) {
      int row = channels.row(n, picks[n]);
      double outgoing = Math.atan2(channels.g().im(row, 0), channels.g().re(row, 0));
      double incoming = Math.atan2(channels.h().im(row, 0), channels.h().re(row, 0));
      setting.setPhase(n, direction + outgoing - incoming);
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
