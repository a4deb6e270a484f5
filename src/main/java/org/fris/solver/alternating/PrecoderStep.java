package org.fris.solver.alternating;

import java.util.function.DoubleConsumer;
import org.fris.linalg.ComplexMatrix;
import org.fris.solver.Budget;
import org.fris.solver.StoppingRule;
import org.fris.solver.SubStep;

/**
 * WMMSE precoding. An update shifts power between users by a share of about 1/SINR, so at high SNR
 * or with many antennas it gains next to nothing while the optimum is still far off. Each update is
 * therefore stretched for as long as that pays, and the stopping rule judges the stretched gain.
 */
final class PrecoderStep implements Step {
  private static final int MAX_ITERATIONS = 500;
  private static final double TOLERANCE = 1e-7;

  /** After a long stretch, the next updates only repair the nulls and cannot be stretched. */
  private static final int PATIENCE = 4;

  private static final double STRETCH_GROWTH = 3;
  private static final double MAX_STRETCH = 1e15;

  private final double power;
  private final Budget budget;

  PrecoderStep(double power, Budget budget) {
    this.power = power;
    this.budget = budget;
  }

  @Override
  public SubStep.Kind kind() {
    return SubStep.Kind.PRECODER;
  }

  @Override
  public Iterate improve(Iterate from, DoubleConsumer progress) {
    Iterate reached = ascend(from, progress);
    if (budget.isSpent()) {
      return reached;
    }
    Iterate fresh = ZeroForcing.forBestSubset(reached, power, budget);
    if (fresh.rate() > reached.rate() * (1 + TOLERANCE)) {
      progress.accept(fresh.rate());
      return ascend(fresh, progress);
    }
    return reached;
  }

  /** WMMSE alone, from the iterate's precoder. */
  Iterate ascend(Iterate from, DoubleConsumer progress) {
    StoppingRule rule = new StoppingRule(budget, MAX_ITERATIONS, TOLERANCE, PATIENCE);
    Iterate best = from;
    while (rule.after(best.rate()).isEmpty()) {
      best = best.orBetter(stretch(best, atFullPower(best, WmmseUpdate.next(best, power))));
      progress.accept(best.rate());
    }
    return best;
  }

  private Iterate stretch(Iterate from, Iterate updated) {
    ComplexMatrix origin = from.precoder();
    ComplexMatrix target = updated.precoder();
    Iterate best = updated;
    for (double length = 2; length < MAX_STRETCH && !budget.isSpent(); length *= STRETCH_GROWTH) {
      ComplexMatrix further = origin.copy();
      for (int i = 0; i < further.re().length; i++) {
        further.re()[i] += length * (target.re()[i] - origin.re()[i]);
        further.im()[i] += length * (target.im()[i] - origin.im()[i]);
      }
      Iterate trial = atFullPower(from, further);
      if (!(trial.rate() > best.rate())) {
        break;
      }
      best = trial;
    }
    return best;
  }

  /** More power for all raises every SINR, so none is left unused. */
  private Iterate atFullPower(Iterate iterate, ComplexMatrix precoder) {
    double used = precoder.normSquared();
    return used >= Double.MIN_NORMAL
        ? iterate.withPrecoder(precoder.scaled(Math.sqrt(power) / Math.sqrt(used)))
        : iterate;
  }
}
