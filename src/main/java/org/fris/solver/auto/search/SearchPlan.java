package org.fris.solver.auto.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.fris.model.Dimensions;
import org.fris.model.Problem;
import org.fris.solver.Effort;
import org.fris.solver.auto.rating.Rating;
import org.fris.solver.auto.space.SearchSpace;

/**
 * What an {@link Evolution} does for one effort, after the efforts below it. It follows from the
 * problem alone, never from a clock or the number of workers, so that answers repeat.
 *
 * @param qualifiers short, independent evolutions whose winners meet in the final one
 * @param generations those of the final evolution
 * @param shared whether idle workers should take some of the walks
 */
record SearchPlan(Effort effort, int qualifiers, int generations, Walks walks, boolean shared) {
  static final int QUALIFIER_GENERATIONS = 10;

  /** An evolution longer than this has settled in one basin, and restarts gain more. */
  private static final int FINAL_GENERATIONS = 50;

  private static final Allowance TRACKING = new Allowance(2, 12, 2e7);
  private static final Allowance FAST = new Allowance(4, 72, 6e7);
  private static final Allowance BALANCED = new Allowance(4, 720, 8e8);
  private static final Allowance THOROUGH = new Allowance(8, 30_000, 2e9);

  /** The ruggedness of the paper's setting at 10 dB, for which the passes are stated. */
  private static final double USUAL_RUGGEDNESS = 0.17;

  /** A balanced search's passes grow with this power of the ruggedness, between these multiples. */
  private static final double RUGGEDNESS_EXPONENT = 1.5;

  private static final double SMOOTHEST = 0.6;
  private static final double ROUGHEST = 2;

  /**
   * Phases and powers alone have so few local optima that this share of the walks finds the best.
   */
  private static final double SMOOTH_SHARE = 0.2;

  /**
   * The states of a board that serves one user over several slices have many local optima of nearly
   * one value, and a pass is cheap. Large boards reach the cap on the work first.
   */
  private static final double LONE_USER_BAND_PASSES = 4;

  /** The work for {@link LoneUserBeams} as a share of that for the walks, and its most climbs. */
  private static final double BEAM_SHARE = 0.25;

  private static final int MOST_CLIMBS = 64;

  /** With less work than this, the walks end about as soon as a sleeping helper could begin. */
  private static final double WORTH_SHARING = 5e5;

  /** A walk makes a pass for each reflector, within these bounds. */
  private static final int SHORT_WALK = 10;

  private static final int LONG_WALK = 30;

  /** The passes of a walk where work is short. */
  private static final int FEWEST_PASSES = 3;

  /** What a child costs where it only descends, beside the descent, in passes. */
  private static final int SMOOTH_PASSES = 6;

  /** What the descent after a walk costs, in passes. */
  private static final int DESCENT_PASSES = 3;

  /** The walks of a generation where work is short. */
  private static final int FEWEST_WALKS = 2;

  /** The best settings seldom use a candidate outside the strongest quarter. */
  private static final double USUAL_DEPTH_SHARE = 0.25;

  private static final int LEAST_DEPTH = 64;

  /**
   * Reflectors that share one table take and block its rows, so each adds this many to the depth.
   */
  private static final int ROWS_PER_REFLECTOR = 4;

  /**
   * Objectives that serve every user get this many times the passes, and also reach weaker
   * candidates. That keeps the time of 16 reflectors under three times that of the sum rate.
   */
  private static final double FAIR_PASSES = 1.7;

  private static final double FAIR_DEPTH_SHARE = 0.6;

  /**
   * Passes over fewer reflectors than usual are cheap, so those objectives get up to twice more.
   */
  private static final double FAIR_BONUS = 2;

  private static final double USUAL_REFLECTORS = 16;

  /** What a visit and a scanned user cost beside their products, in complex multiplications. */
  private static final double VISIT_OVERHEAD = 500;

  private static final double SCAN_OVERHEAD = 12;

  /** The multiplications that a vector does at once. */
  private static final double VECTOR_SPEEDUP = 8;

  /**
   * What one effort may spend.
   *
   * @param walks in a generation
   * @param passes in all, with those of the efforts below
   * @param work a cap in complex multiplications, which large problems reach first
   */
  private record Allowance(int walks, double passes, double work) {
    Allowance times(double share) {
      return new Allowance(walks, passes * share, work);
    }
  }

  /**
   * The walks of one generation.
   *
   * @param count how many
   * @param passes how often a walk visits each reflector while it cools
   * @param shallowest the least number of the strongest candidates that a walk considers
   * @param deepest the largest such number
   * @param exploring whether a walk should leave its parent's basin, or only shake it
   */
  record Walks(int count, int passes, int shallowest, int deepest, boolean exploring) {}

  /**
   * The plans of all efforts up to one, from the least. They spend more where local optima differ
   * more, and cap the work on large problems.
   *
   * @param reflectors how many are in use
   * @param ruggedness the value's slope against ln P as a share of the value. A given loss of
   *     signal costs this share of the rate, so it is small at a high SNR, where weak candidates
   *     can win.
   */
  static List<SearchPlan> upTo(Effort last, SearchSpace space, int reflectors, double ruggedness) {
    double relative = Math.min(ROUGHEST, Math.max(SMOOTHEST, ruggedness / USUAL_RUGGEDNESS));
    List<SearchPlan> plans = new ArrayList<>();
    double spent = 0;
    for (Effort effort : EnumSet.range(Effort.FAST, last)) {
      Allowance allowance = allowance(effort, space, reflectors, relative);
      Walks wanted =
          new Walks(
              allowance.walks,
              isSmooth(space)
                  ? SMOOTH_PASSES
                  : Math.min(LONG_WALK, Math.max(SHORT_WALK, reflectors)),
              usualDepth(space),
              deepest(effort, space, relative),
              !tracks(effort, space));
      double depth = Math.sqrt((double) wanted.shallowest * wanted.deepest);
      double workOfPass = reflectors * workOfVisit(space.problem(), depth);
      double passes = Math.min(allowance.passes, allowance.work / workOfPass) - spent;
      SearchPlan plan = fit(effort, wanted, passes, passes * workOfPass >= WORTH_SHARING);
      plans.add(plan);
      spent += plan.passes();
    }
    return plans;
  }

  /** How many of the strongest candidates an effort ever considers. */
  static int reach(Effort effort, SearchSpace space) {
    return tracks(effort, space) ? usualDepth(space) : space.choices();
  }

  /** How many descents, each after so many passes, the least effort's cap on the work affords. */
  static double quickDescents(SearchSpace space, int passesBefore) {
    double workOfPass = space.reflectors() * workOfVisit(space.problem(), usualDepth(space));
    return FAST.work / ((passesBefore + DESCENT_PASSES) * workOfPass);
  }

  private static boolean tracks(Effort effort, SearchSpace space) {
    return effort == Effort.FAST && space.problem().start() != null;
  }

  /** Whether only phases and powers are sought, so that there is nothing to anneal. */
  static boolean isSmooth(SearchSpace space) {
    return !space.isFluid() && space.states() == null;
  }

  private static Allowance allowance(
      Effort effort, SearchSpace space, int reflectors, double relativeRuggedness) {
    double share = isSmooth(space) ? SMOOTH_SHARE : 1;
    double fair =
        isSmooth(space) || Breeder.choosesUsers(space.problem())
            ? 1
            : FAIR_PASSES * Math.min(FAIR_BONUS, Math.max(1, USUAL_REFLECTORS / reflectors));
    Dimensions size = space.problem().dimensions();
    boolean board = !space.isFluid() && space.states() != null;
    double band = board && size.slices() > 1 && size.users() == 1 ? LONE_USER_BAND_PASSES : 1;
    return switch (effort) {
      case FAST -> tracks(effort, space) ? TRACKING : FAST;
      case BALANCED ->
          BALANCED.times(share * fair * band * Math.pow(relativeRuggedness, RUGGEDNESS_EXPONENT));
      case THOROUGH -> THOROUGH.times(share);
    };
  }

  /** The most candidates that a walk considers: more where a weak one costs little of the rate. */
  private static int deepest(Effort effort, SearchSpace space, double relativeRuggedness) {
    double widening = 1 / (relativeRuggedness * relativeRuggedness);
    double share =
        switch (effort) {
          case FAST -> 0;
          case BALANCED ->
              Breeder.choosesUsers(space.problem())
                  ? USUAL_DEPTH_SHARE * widening
                  : FAIR_DEPTH_SHARE;
          case THOROUGH -> widening;
        };
    return Math.max(usualDepth(space), (int) (space.choices() * Math.min(1, share)));
  }

  /** How many of the strongest candidates a walk considers. */
  static int usualDepth(SearchSpace space) {
    int least = space.selectsElements() ? ROWS_PER_REFLECTOR * space.reflectors() : 0;
    int usual = Math.max(LEAST_DEPTH, (int) (space.choices() * USUAL_DEPTH_SHARE));
    return Math.min(space.choices(), Math.max(least, usual));
  }

  /** One visit in complex multiplications: a factorisation, the filters, and the scan. */
  static double workOfVisit(Problem problem, double depth) {
    Dimensions size = problem.dimensions();
    double k = size.users();
    double m = size.antennas();
    double scan = depth * k * (m + 1.5 * k + SCAN_OVERHEAD) / VECTOR_SPEEDUP;
    return Rating.relativeWork(problem)
        * (VISIT_OVERHEAD + k * (1.5 * k * m + k * k + 4 * m) + scan);
  }

  /** How often {@link LoneUserBeams} climbs for each user, beside the walks of this plan. */
  int climbs(Problem problem) {
    double work = BEAM_SHARE * passes() * workOfVisit(problem, 0);
    return walks.exploring
        ? (int) Math.min(MOST_CLIMBS, work / LoneUserBeams.workOfClimbs(problem.dimensions()))
        : 0;
  }

  private double passes() {
    double all = qualifiers * QUALIFIER_GENERATIONS + generations;
    return all * walks.count * (walks.passes + DESCENT_PASSES);
  }

  /** Spends a number of passes, on at least two full generations if it can. */
  private static SearchPlan fit(Effort effort, Walks wanted, double total, boolean shared) {
    double affordable = total / (2 * wanted.count) - DESCENT_PASSES;
    int passes = (int) Math.min(wanted.passes, Math.max(FEWEST_PASSES, affordable));
    int walks = (int) (Math.max(0, total) / (passes + DESCENT_PASSES));
    int count = walks >= 2 * wanted.count ? wanted.count : FEWEST_WALKS;
    int generations = walks / count;
    int qualifiers = Math.max(0, generations - FINAL_GENERATIONS) / QUALIFIER_GENERATIONS;
    return new SearchPlan(
        effort,
        qualifiers,
        generations - qualifiers * QUALIFIER_GENERATIONS,
        new Walks(count, passes, wanted.shallowest, wanted.deepest, wanted.exploring),
        shared);
  }
}
