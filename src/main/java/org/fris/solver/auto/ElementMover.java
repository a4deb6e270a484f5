package org.fris.solver.auto;

import java.util.SplittableRandom;
import org.fris.model.ReflectionStates;

/**
 * Gives one element at a time a new candidate and reflection while all else stays. At temperature
 * zero it takes the best, and the value never falls; above zero it draws among the good ones.
 */
final class ElementMover {
  /** Candidates rated exactly after a scan that looks for the best and not for a sample. */
  private static final int GREEDY_SHORTLIST = 3;

  /** Candidates rated exactly where single precision cannot rank them. */
  private static final int UNRANKED_SHORTLIST = 64;

  /** The scan finds Eₖₖ as Aₖₖ less a change; below this ratio of the two, no digit is left. */
  private static final double SCAN_RESOLUTION = 2e-6;

  /** A draw that loses more than this many temperatures is the scan's error, not chance. */
  private static final double IMPLAUSIBLE_LOSS = 10;

  /** Above this many states, only the few around the best free phase are worth rating. */
  private static final int MAX_RATED_STATES = 16;

  private final SearchSpace space;
  private final Uplink uplink;
  private final SplittableRandom random;
  private final MoveRating rating;
  private final ScanTerms terms;
  private final ScanKernel kernel;
  private final float[] gains;
  private final double[] errors;
  private final int[] shortlist = new int[UNRANKED_SHORTLIST];
  private final float[] shortlistGains = new float[GREEDY_SHORTLIST];
  private final Move best;

  /** The best option so far of one visit. */
  private static final class Move {
    final double[] errors;
    double gain;
    double noisyGain;
    int candidate;
    int state;
    double re;
    double im;

    Move(int users) {
      errors = new double[users];
    }
  }

  ElementMover(SearchSpace space, Uplink uplink, SplittableRandom random) {
    this.space = space;
    this.uplink = uplink;
    this.random = random;
    rating = new MoveRating(space.channels, uplink);
    terms = new ScanTerms(uplink, space.states);
    kernel = ScanKernels.fastest(terms);
    gains = new float[CandidateTable.padded(space.channels.candidates())];
    errors = new double[space.users];
    best = new Move(space.users);
  }

  /** Takes up a setting, or one that something else has changed, and sets its value. */
  void load(Setting setting) {
    uplink.load(space.channels, setting);
    powersChanged(setting);
  }

  /** As {@link #load}, where only the amplitudes differ. */
  void powersChanged(Setting setting) {
    uplink.factorise(setting.amplitudes);
    for (int k = 0; k < errors.length; k++) {
      errors[k] = uplink.error(k);
    }
    setting.value = uplink.value();
  }

  /**
   * Moves an element, and updates the setting and its value.
   *
   * @param depth how many of the strongest candidates to consider; 0 changes the reflection only
   */
  void move(Setting setting, int element, int depth, double temperature) {
    choose(setting, element, depth, temperature);
    if (best.gain >= -IMPLAUSIBLE_LOSS * temperature) {
      setting.picks[element] = best.candidate;
      setting.thetaRe[element] = best.re;
      setting.thetaIm[element] = best.im;
      setting.states[element] = best.state;
      setting.value += best.gain;
      System.arraycopy(best.errors, 0, errors, 0, errors.length);
    }
    contribute(setting, element, 1);
  }

  /** What the element's best move would gain. Changes nothing. */
  double bestGain(Setting setting, int element, int depth) {
    choose(setting, element, depth, 0);
    contribute(setting, element, 1);
    return best.gain;
  }

  /** Leaves the chosen option in {@code best}, and the element out of the uplink's channel. */
  private void choose(Setting setting, int element, int depth, double temperature) {
    contribute(setting, element, -1);
    uplink.factorise(setting.amplitudes);
    rating.restChanged();
    best.gain = Double.NEGATIVE_INFINITY;
    best.noisyGain = Double.NEGATIVE_INFINITY;
    int listed = depth == 0 ? 0 : fillShortlist(setting, element, depth, temperature);
    boolean ratedPresent = false;
    for (int i = 0; i < listed; i++) {
      rate(setting, element, shortlist[i], temperature);
      ratedPresent |= shortlist[i] == setting.picks[element];
    }
    if (!ratedPresent && !(best.gain > -IMPLAUSIBLE_LOSS * temperature)) {
      rate(setting, element, setting.picks[element], temperature);
    }
  }

  private void contribute(Setting setting, int element, double sign) {
    uplink.add(
        space.channels,
        space.channels.row(element, setting.picks[element]),
        sign * setting.thetaRe[element],
        sign * setting.thetaIm[element]);
  }

  private int fillShortlist(Setting setting, int element, int depth, double temperature) {
    CandidateTable table = space.table(element);
    if (!scanResolves()) {
      return listUnranked(setting, element, table, depth);
    }
    terms.update(setting.amplitudes, rating.filter, errors);
    kernel.scan(table, depth, gains);
    int length = temperature > 0 ? 1 : GREEDY_SHORTLIST;
    int listed = 0;
    int noise = random.nextInt();
    float heat = (float) temperature;
    float threshold = Float.NEGATIVE_INFINITY;
    for (int slot = 0; slot < depth; slot++) {
      float gain = gains[slot] + heat * GumbelNoise.at(noise + slot);
      if (gain > threshold
          && space.spacing.allows(setting.picks, element, table.candidates[slot])) {
        listed = Math.min(length, listed + 1);
        insert(table.candidates[slot], gain, listed - 1);
        threshold = listed == length ? shortlistGains[length - 1] : threshold;
      }
    }
    return listed;
  }

  private void insert(int candidate, float gain, int last) {
    int at = last;
    for (; at > 0 && shortlistGains[at - 1] < gain; at--) {
      shortlist[at] = shortlist[at - 1];
      shortlistGains[at] = shortlistGains[at - 1];
    }
    shortlist[at] = candidate;
    shortlistGains[at] = gain;
  }

  private boolean scanResolves() {
    for (int k = 0; k < errors.length; k++) {
      if (errors[k] < SCAN_RESOLUTION * uplink.error(k)) {
        return false;
      }
    }
    return true;
  }

  /** A run of candidates from a random slot on, so that all get their turn over the sweeps. */
  private int listUnranked(Setting setting, int element, CandidateTable table, int depth) {
    int first = random.nextInt(depth);
    int listed = 0;
    for (int i = 0; i < depth && listed < UNRANKED_SHORTLIST - 1; i++) {
      int candidate = table.candidates[(first + i) % depth];
      if (candidate != setting.picks[element]
          && space.spacing.allows(setting.picks, element, candidate)) {
        shortlist[listed++] = candidate;
      }
    }
    shortlist[listed++] = setting.picks[element];
    return listed;
  }

  private void rate(Setting setting, int element, int candidate, double temperature) {
    rating.select(space.channels.row(element, candidate), setting.amplitudes);
    ReflectionStates states = space.states;
    if (states == null) {
      rating.optimisePhase();
      offer(candidate, 0, rating.bestRe(), rating.bestIm(), temperature);
      return;
    }
    int first = 0;
    int count = states.count();
    if (count > MAX_RATED_STATES && states.isUniform()) {
      rating.optimisePhase();
      first = states.nearest(Math.atan2(rating.bestIm(), rating.bestRe())) + count - 1;
      count = 3;
    }
    for (int i = 0; i < count; i++) {
      int state = (first + i) % states.count();
      offer(candidate, state, states.re(state), states.im(state), temperature);
    }
  }

  private void offer(int candidate, int state, double re, double im, double temperature) {
    double gain = rating.gain(re, im, errors);
    double noisyGain = gain + temperature * GumbelNoise.at(random.nextInt());
    if (noisyGain > best.noisyGain) {
      best.gain = gain;
      best.noisyGain = noisyGain;
      best.candidate = candidate;
      best.state = state;
      best.re = re;
      best.im = im;
      for (int k = 0; k < errors.length; k++) {
        best.errors[k] = uplink.error(k) + rating.errorChange(k, re, im);
      }
    }
  }
}
