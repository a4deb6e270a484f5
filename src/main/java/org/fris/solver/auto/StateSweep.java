package org.fris.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fris.linalg.ComplexMatrix;
import org.fris.model.ReflectionStates;
import org.fris.solver.Budget;
import org.fris.solver.auto.Hull.Option;
import org.jspecify.annotations.Nullable;

/**
 * The best candidates and states for a single link on discrete hardware.
 *
 * <p>At the optimum every element reaches as far as it can in the direction of the total signal. As
 * that direction turns once, each element steps through the corners of its {@link Hull}, so sorting
 * the steps visits every sum that can be the best. Where the best breaks the spacing, the search
 * branches on one of the two elements that clash.
 */
final class StateSweep {
  /** Options sorted, beyond the first hulls, in one unit of patience. */
  private static final long WORK_UNIT = 40_000;

  /** The branching recurses. */
  private static final int MAX_DEPTH = 500;

  private final SearchSpace space;
  private final ReflectionStates states;
  private final Budget budget;
  private final long maxWork;
  private final List<Option> stateCorners;
  private final List<List<Option>> hulls = new ArrayList<>();
  private final BitSet[] open;

  /** A candidate with less than this share of the largest strength lies inside the hull. */
  private final double hopeless;

  private Option @Nullable [] incumbent;
  private double incumbentEnergy = -1;
  private long work;
  private boolean gaveUp;

  /** An element's step to its next corner, along an edge with this angle. */
  private record Step(double angle, int element) {}

  StateSweep(SearchSpace space, ReflectionStates states, int patience, Budget budget) {
    maxWork = patience * WORK_UNIT;
    this.space = space;
    this.states = states;
    this.budget = budget;
    stateCorners =
        Hull.corners(
            IntStream.range(0, states.count())
                .mapToObj(s -> new Option(states.re(s), states.im(s), 0, s))
                .toList());
    double furthest =
        stateCorners.stream().mapToDouble(o -> Math.hypot(o.re(), o.im())).max().orElseThrow();
    hopeless = furthest > 0 ? 0.999 * Hull.leastReach(stateCorners) / furthest : 0;
    open = new BitSet[space.elements];
  }

  /** The optimum, without its power; empty where the work or the budget ran out first. */
  Optional<Setting> find() {
    for (int n = 0; n < space.elements; n++) {
      if (budget.isSpent()) {
        return Optional.empty();
      }
      open[n] = new BitSet();
      open[n].set(space.home[n]);
      open[n].set(0, space.isFluid() ? space.channels.candidates() : 0);
      hulls.add(hull(n));
    }
    work = 0;
    branch(0);
    return Optional.ofNullable(gaveUp ? null : incumbent).map(this::setting);
  }

  private void branch(int depth) {
    Option[] chosen = sweep();
    double energy = energy(chosen);
    if (energy <= incumbentEnergy) {
      return;
    }
    int[] picks = Arrays.stream(chosen).mapToInt(Option::candidate).toArray();
    for (int a = 0; a < picks.length; a++) {
      for (int b : space.spacing.neighbours(a)) {
        if (space.spacing.clash(a, picks[a], b, picks[b])) {
          part(a, picks[a], b, depth + 1);
          return;
        }
      }
    }
    incumbent = chosen;
    incumbentEnergy = energy;
  }

  /**
   * Either {@code a} stays on its candidate and {@code b} keeps clear of it, or {@code a} leaves.
   */
  private void part(int a, int candidate, int b, int depth) {
    BitSet stays = new BitSet();
    stays.set(candidate);
    BitSet clear = new BitSet();
    open[b].stream().filter(l -> !space.spacing.clash(a, candidate, b, l)).forEach(clear::set);
    within(a, stays, () -> within(b, clear, () -> descend(depth)));
    BitSet leaves = (BitSet) open[a].clone();
    leaves.clear(candidate);
    within(a, leaves, () -> descend(depth));
  }

  private void descend(int depth) {
    gaveUp |= depth > MAX_DEPTH || work > maxWork || budget.isSpent();
    if (!gaveUp) {
      branch(depth);
    }
  }

  private void within(int element, BitSet candidates, Runnable search) {
    if (candidates.isEmpty() || gaveUp) {
      return;
    }
    BitSet before = open[element];
    open[element] = candidates;
    List<Option> hullBefore = hulls.set(element, hull(element));
    search.run();
    open[element] = before;
    hulls.set(element, hullBefore);
  }

  private List<Option> hull(int element) {
    ComplexMatrix h = space.channels.h();
    ComplexMatrix g = space.channels.g();
    double strongest =
        open[element].stream()
            .mapToDouble(l -> space.channels.strength(element, l))
            .max()
            .orElseThrow();
    List<Option> options = new ArrayList<>();
    for (int l = open[element].nextSetBit(0); l >= 0; l = open[element].nextSetBit(l + 1)) {
      int row = space.channels.row(element, l);
      double re = g.re(row, 0) * h.re(row, 0) + g.im(row, 0) * h.im(row, 0);
      double im = g.re(row, 0) * h.im(row, 0) - g.im(row, 0) * h.re(row, 0);
      if (space.channels.strength(element, l) >= hopeless * strongest) {
        for (Option theta : stateCorners) {
          options.add(
              new Option(
                  re * theta.re() - im * theta.im(),
                  re * theta.im() + im * theta.re(),
                  l,
                  theta.state()));
        }
      }
    }
    work += options.size() + space.channels.candidates() / 8;
    return Hull.corners(options);
  }

  /** The best option of each element, with the spacing ignored. */
  private Option[] sweep() {
    List<Step> steps = steps();
    Option[] chosen = firstCorners();
    double re =
        space.channels.direct().re(0, 0) + Arrays.stream(chosen).mapToDouble(Option::re).sum();
    double im =
        space.channels.direct().im(0, 0) + Arrays.stream(chosen).mapToDouble(Option::im).sum();
    double largest = re * re + im * im;
    int bestCount = 0;
    int[] taken = new int[chosen.length];
    for (int i = 0; i < steps.size(); i++) {
      int n = steps.get(i).element();
      Option next = corner(n, ++taken[n]);
      re += next.re() - chosen[n].re();
      im += next.im() - chosen[n].im();
      chosen[n] = next;
      if (re * re + im * im > largest) {
        largest = re * re + im * im;
        bestCount = i + 1;
      }
    }
    Arrays.fill(taken, 0);
    steps.subList(0, bestCount).forEach(step -> taken[step.element()]++);
    Arrays.setAll(chosen, n -> corner(n, taken[n]));
    return chosen;
  }

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (int n = 0; n < space.elements; n++) {
      for (int i = 0; i < hulls.get(n).size(); i++) {
        double dx = corner(n, i + 1).re() - corner(n, i).re();
        double dy = corner(n, i + 1).im() - corner(n, i).im();
        // From the first corner the edges turn from just past straight down to straight down again.
        boolean returning = dx < 0 || (dx == 0 && dy < 0);
        steps.add(new Step(returning ? Math.PI + Math.atan2(-dy, -dx) : Math.atan2(dy, dx), n));
      }
    }
    work += steps.size();
    steps.sort(Comparator.comparingDouble(Step::angle));
    return steps;
  }

  private Option[] firstCorners() {
    return hulls.stream().map(hull -> hull.get(0)).toArray(Option[]::new);
  }

  private Option corner(int element, int index) {
    List<Option> hull = hulls.get(element);
    return hull.get(index % hull.size());
  }

  private double energy(Option[] chosen) {
    double re =
        space.channels.direct().re(0, 0) + Arrays.stream(chosen).mapToDouble(Option::re).sum();
    double im =
        space.channels.direct().im(0, 0) + Arrays.stream(chosen).mapToDouble(Option::im).sum();
    return re * re + im * im;
  }

  private Setting setting(Option[] chosen) {
    Setting setting = new Setting(Arrays.stream(chosen).mapToInt(Option::candidate).toArray(), 1);
    for (int n = 0; n < chosen.length; n++) {
      setting.setState(n, chosen[n].state(), states);
    }
    return setting;
  }
}
