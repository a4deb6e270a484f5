package org.fris.solver.auto.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fris.model.Channels;
import org.fris.model.Problem;
import org.fris.solver.SpacingMap;
import org.fris.solver.auto.rating.Rating;
import org.fris.solver.auto.space.Powers;
import org.fris.solver.auto.space.SearchSpace;
import org.fris.solver.auto.space.Setting;

/**
 * The jumps that no sequence of good moves makes. The surface adapts to the users that it serves,
 * so a change of those users pays only after all reflectors have followed.
 */
final class Mutations {
  /** A user with a larger rate than this many shares of the sensitivity is surely worth serving. */
  private static final double DISPENSABLE = 3.5;

  /** A change of the users who are served. */
  private enum Change {
    DROP,
    ADD,
    EXCHANGE
  }

  private final SearchSpace space;
  private final Rating rating;
  private final SplittableRandom random;

  Mutations(SearchSpace space, Rating rating, SplittableRandom random) {
    this.space = space;
    this.rating = rating;
    this.random = random;
  }

  /** Gives each reflector, with the given probability, a random reflection. */
  void scrambleReflections(Setting setting, double probability) {
    for (int r = 0; r < setting.reflectors(); r++) {
      if (random.nextDouble() < probability) {
        setting.reflectTowards(r, random.nextDouble(2 * Math.PI), space.states());
      }
    }
  }

  /** Sends each reflector to any of its candidates that has room, with a random reflection. */
  void scatter(Setting setting) {
    Channels channels = space.channels();
    for (int r = 0; r < setting.reflectors(); r++) {
      if (setting.row(r) != Setting.IDLE) {
        int row = channels.row(setting.element(r), random.nextInt(channels.candidates()));
        if (setting.hasRoom(r, row, space.spacing())) {
          setting.moveTo(r, row);
        }
      }
    }
    scrambleReflections(setting, 1);
  }

  /** Sends one reflector back to a place of the start, which frees a move for another. */
  void recallOne(Setting setting) {
    int[] away =
        IntStream.range(0, setting.reflectors()).filter(r -> space.isAway(setting, r)).toArray();
    if (away.length == 0) {
      return;
    }
    int reflector = anyOf(away);
    int element = setting.element(reflector);
    if (space.home(element) == SpacingMap.OFF) {
      int[] vacated =
          IntStream.range(0, space.channels().elements())
              .filter(n -> space.home(n) != SpacingMap.OFF && setting.pick(n) == SpacingMap.OFF)
              .toArray();
      if (vacated.length == 0) {
        setting.moveTo(reflector, Setting.IDLE);
        return;
      }
      element = anyOf(vacated);
    }
    int row = space.channels().row(element, space.home(element));
    if (setting.hasRoom(reflector, row, space.spacing())) {
      setting.moveTo(reflector, row);
    }
  }

  /** Adds a user, drops one or does both, where that can pay, and splits the power evenly. */
  void changeUsers(Setting setting) {
    rating.load(setting);
    Problem problem = space.problem();
    Powers powers = setting.powers();
    int users = problem.weights().size();
    int[] served = IntStream.range(0, users).filter(powers::serves).toArray();
    int[] waiting =
        IntStream.range(0, users)
            .filter(k -> !powers.serves(k) && problem.weights().get(k) > 0)
            .toArray();
    double bar = DISPENSABLE * rating.sensitivity() / served.length;
    int[] weak =
        Arrays.stream(served)
            .filter(k -> problem.weights().get(k) * rating.rate(k) < bar)
            .toArray();
    Change change = Change.values()[random.nextInt(Change.values().length)];
    boolean canDrop = weak.length > 0 && served.length > 1;
    boolean add = waiting.length > 0 && (change != Change.DROP || !canDrop);
    boolean drop = add ? change != Change.ADD && served.length > 0 : canDrop;
    if (!add && !drop) {
      return;
    }
    powers.share(Arrays.stream(served).boxed().toList(), served.length);
    if (drop) {
      powers.setAmplitude(anyOf(add ? served : weak), 0);
    }
    if (add) {
      powers.setAmplitude(anyOf(waiting), 1);
    }
    powers.spend(problem.power());
  }

  private int anyOf(int[] options) {
    return options[random.nextInt(options.length)];
  }
}
