package org.fris.solver.auto.search;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.fris.linalg.ComplexGaussian;
import org.fris.linalg.ComplexMatrix;
import org.fris.model.Channels;
import org.fris.model.Dimensions;
import org.fris.model.ReflectionStates;
import org.fris.solver.Budget;
import org.fris.solver.auto.space.SearchSpace;
import org.fris.solver.auto.space.Setting;

/**
 * The states of a fixed surface that make one user's channel f strongest. For a given beam w, each
 * element's best state is the one that adds most to Re(f·w), whatever the others do. So this
 * searches the M numbers of the beam, where a walk searches N states and turns the beam slowly.
 */
final class LoneUserBeams {
  /** With more states, rounding costs so little that the walks do as well. */
  private static final int MOST_STATES = 8;

  /** What a climb takes on a large board. Small ones need fewer. */
  private static final double USUAL_ROUNDS = 30;

  /** A guard against a cycle of rounding errors. */
  private static final int MOST_ROUNDS = 500;

  /** The length of the random step from the best beam, whose own length is 1. */
  private static final double HOP = 0.5;

  private final Channels channels;
  private final ReflectionStates offered;
  private final Setting places;
  private final int user;
  private final int[] states;

  /** 1×M, for the present states. */
  private final ComplexMatrix f;

  /** For the reflectors of {@code places}, which stays as it is. */
  LoneUserBeams(SearchSpace space, Setting places, int user) {
    channels = space.channels();
    offered = Objects.requireNonNull(space.states());
    this.places = places;
    this.user = user;
    states = new int[places.reflectors()];
    f = new ComplexMatrix(1, channels.h().columns());
    f.setRow(0, channels.direct(), user);
    for (int r = 0; r < states.length; r++) {
      if (places.row(r) != Setting.IDLE) {
        add(places.row(r), offered.re(0), offered.im(0));
      }
    }
  }

  static boolean suits(SearchSpace space) {
    ReflectionStates offered = space.states();
    return offered != null
        && offered.count() <= MOST_STATES
        && !space.isFluid()
        && space.problem().dimensions().slices() == 1
        && space.problem().objective().isPlainSumRate();
  }

  /** One climb for every user, in complex multiplications for each reflector. */
  static double workOfClimbs(Dimensions size) {
    return size.users() * USUAL_ROUNDS * (size.antennas() + 2);
  }

  /**
   * The best of several climbs, with all the power for this user and without a value. Half of them
   * start from random beams, and the others near the best so far.
   */
  Setting best(int climbs, SplittableRandom random, Budget budget) {
    int[] bestStates = states.clone();
    ComplexMatrix strongest = f.copy();
    for (int climb = 0; climb < climbs && !budget.isSpent(); climb++) {
      ComplexMatrix aim = ComplexGaussian.matrix(random, 1, f.columns());
      climb(2 * climb < climbs ? aim : near(strongest, aim), budget);
      if (f.normSquared() > strongest.normSquared()) {
        strongest = f.copy();
        bestStates = states.clone();
      }
    }
    Setting best = places.copy();
    for (int r = 0; r < states.length; r++) {
      best.setState(r, bestStates[r], offered);
    }
    best.powers().share(List.of(user), places.powers().total());
    return best;
  }

  private static ComplexMatrix near(ComplexMatrix centre, ComplexMatrix direction) {
    ComplexMatrix aim =
        direction.scaled(HOP * Math.sqrt(centre.normSquared() / direction.normSquared()));
    for (int m = 0; m < aim.columns(); m++) {
      aim.set(0, m, aim.re(0, m) + centre.re(0, m), aim.im(0, m) + centre.im(0, m));
    }
    return aim;
  }

  /** Sets the states for a beam, then the beam for the states, until none changes. */
  private void climb(ComplexMatrix first, Budget budget) {
    follow(first);
    int round = 0;
    while (round < MOST_ROUNDS && !budget.isSpent() && follow(f.copy())) {
      round++;
    }
  }

  /** Gives each reflector its best state for the beam conj(aim), and says whether any changed. */
  private boolean follow(ComplexMatrix aim) {
    ComplexMatrix h = channels.h();
    ComplexMatrix g = channels.g();
    boolean changed = false;
    for (int r = 0; r < states.length; r++) {
      int row = places.row(r);
      if (row == Setting.IDLE) {
        continue;
      }
      double re = 0;
      double im = 0;
      for (int m = 0; m < aim.columns(); m++) {
        re += h.re(row, m) * aim.re(0, m) + h.im(row, m) * aim.im(0, m);
        im += h.im(row, m) * aim.re(0, m) - h.re(row, m) * aim.im(0, m);
      }
      int present = states[r];
      states[r] =
          furthest(
              present,
              g.re(row, user) * re + g.im(row, user) * im,
              g.re(row, user) * im - g.im(row, user) * re);
      if (states[r] != present) {
        add(
            row,
            offered.re(states[r]) - offered.re(present),
            offered.im(states[r]) - offered.im(present));
        changed = true;
      }
    }
    return changed;
  }

  /** The state with the largest Re(θ·path); the present one in a tie. */
  private int furthest(int present, double pathRe, double pathIm) {
    int best = present;
    double reach = offered.re(present) * pathRe - offered.im(present) * pathIm;
    for (int state = 0; state < offered.count(); state++) {
      double other = offered.re(state) * pathRe - offered.im(state) * pathIm;
      if (other > reach) {
        reach = other;
        best = state;
      }
    }
    return best;
  }

  /** Adds conj(g)·θ·h of a row to f. */
  private void add(int row, double thetaRe, double thetaIm) {
    ComplexMatrix h = channels.h();
    ComplexMatrix g = channels.g();
    double re = g.re(row, user) * thetaRe + g.im(row, user) * thetaIm;
    double im = g.re(row, user) * thetaIm - g.im(row, user) * thetaRe;
    for (int m = 0; m < f.columns(); m++) {
      f.set(
          0,
          m,
          f.re(0, m) + re * h.re(row, m) - im * h.im(row, m),
          f.im(0, m) + re * h.im(row, m) + im * h.re(row, m));
    }
  }
}
