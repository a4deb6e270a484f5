package org.fris.solver.auto;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The jumps that no sequence of good moves makes. The surface adapts to the users that it serves,
 * so a change of those users pays only after all elements have followed.
 */
final class Mutations {
  /** A user with a larger rate than this many shares of the sensitivity is surely worth serving. */
  private static final double DISPENSABLE = 3.5;

  /** Below this share of an equal split of the power, a user counts as switched off. */
  private static final double OFF = 0.02;

  private final SearchSpace space;
  private final SplittableRandom random;
  private final Uplink uplink;

  Mutations(SearchSpace space, SplittableRandom random) {
    this.space = space;
    this.random = random;
    uplink = new Uplink(space.problem);
  }

  /** Gives each element, with the given probability, a random reflection. */
  void scrambleReflections(Setting setting, double probability) {
    for (int n = 0; n < space.elements; n++) {
      if (random.nextDouble() < probability) {
        setting.reflectTowards(n, random.nextDouble(2 * Math.PI), space.states);
      }
    }
  }

  /** Sends one element back to its start, which frees a move for another. */
  void recallOne(Setting setting) {
    int[] away =
        IntStream.range(0, space.elements).filter(n -> setting.picks[n] != space.home[n]).toArray();
    if (away.length > 0) {
      int element = anyOf(away);
      if (space.spacing.allows(setting.picks, element, space.home[element])) {
        setting.picks[element] = space.home[element];
      }
    }
  }

  /** Adds a user, drops one or does both, and splits the power evenly. False where none can pay. */
  boolean changeUsers(Setting setting) {
    uplink.load(space.channels, setting);
    uplink.factorise(setting.amplitudes);
    double threshold = Math.sqrt(OFF * space.problem.power() / space.users);
    int[] served =
        IntStream.range(0, space.users).filter(k -> setting.amplitudes[k] > threshold).toArray();
    int[] waiting =
        IntStream.range(0, space.users)
            .filter(k -> setting.amplitudes[k] <= threshold && uplink.weights[k] > 0)
            .toArray();
    double bar = DISPENSABLE * uplink.sensitivity() / served.length;
    int[] weak =
        Arrays.stream(served)
            .filter(k -> -uplink.weights[k] * Math.log(uplink.error(k)) < bar)
            .toArray();
    int kind = random.nextInt(3);
    boolean add = waiting.length > 0 && (kind != 0 || weak.length == 0 || served.length == 1);
    boolean drop = add ? kind != 1 && served.length > 0 : weak.length > 0 && served.length > 1;
    if (!add && !drop) {
      return false;
    }
    Arrays.fill(setting.amplitudes, 0);
    for (int k : served) {
      setting.amplitudes[k] = 1;
    }
    if (drop) {
      setting.amplitudes[anyOf(add ? served : weak)] = 0;
    }
    if (add) {
      setting.amplitudes[anyOf(waiting)] = 1;
    }
    setting.spend(space.problem.power());
    return true;
  }

  private int anyOf(int[] options) {
    return options[random.nextInt(options.length)];
  }
}
