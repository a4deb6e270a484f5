package org.fris.solver.auto;

import static org.fris.solver.auto.CandidateTable.ENTRY;
import static org.fris.solver.auto.CandidateTable.H_OFFSET;
import static org.fris.solver.auto.CandidateTable.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarScan} with a candidate in each lane, operation for operation.
 *
 * <p>The stages hand their results on through arrays, because a vector that crosses a call which
 * the JIT does not inline is boxed. Multiplications and additions stay apart, because a fused one
 * is thousands of times slower on a processor that lacks it.
 */
final class VectorScan implements ScanKernel {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  private final ScanTerms terms;
  private final float[] x;
  private final float[] y;
  private final float[] q;
  private final float[] b;
  private final float[] alpha = new float[LANES];
  private final float[] s = new float[LANES];
  private final float[] c = new float[LANES];
  private final float[] gamma = new float[ENTRY];
  private final float[] theta = new float[ENTRY];
  private final float[] stateGain = new float[LANES];

  VectorScan(ScanTerms terms) {
    this.terms = terms;
    x = new float[terms.users * ENTRY];
    y = new float[terms.users * ENTRY];
    q = new float[terms.users * ENTRY];
    b = new float[terms.users * LANES];
  }

  @Override
  public void scan(CandidateTable table, int slots, float[] gains) {
    for (int slot = 0; slot < slots; slot += SPECIES.length()) {
      int start = table.start(slot);
      project(terms.toX, terms.users, table.data, start + table.gOffset, x);
      project(terms.toY, terms.antennas, table.data, start + H_OFFSET, y);
      unexplainedEnergy(table.data, start);
      commonTerms(table.data, start + table.gOffset);
      userTerms();
      if (terms.states.length == 0) {
        firstOrderPhase();
        gain(1, gains, slot);
      } else {
        gainAtBestState(gains, slot);
      }
    }
  }

  private void project(float[] map, int width, float[] data, int first, float[] out) {
    for (int k = 0; k < terms.users; k++) {
      FloatVector re = FloatVector.zero(SPECIES);
      FloatVector im = FloatVector.zero(SPECIES);
      for (int j = 0, row = 2 * k * width; j < width; j++) {
        FloatVector inRe = load(data, first + j * ENTRY);
        FloatVector inIm = load(data, first + j * ENTRY + LANES);
        FloatVector mapRe = all(map[row + 2 * j]);
        FloatVector mapIm = all(map[row + 2 * j + 1]);
        re = re.add(inRe.mul(mapRe).sub(inIm.mul(mapIm)));
        im = im.add(inIm.mul(mapRe).add(inRe.mul(mapIm)));
      }
      re.intoArray(out, k * ENTRY);
      im.intoArray(out, k * ENTRY + LANES);
    }
  }

  /** s. */
  private void unexplainedEnergy(float[] data, int start) {
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int k = 0; k < terms.users; k++) {
      FloatVector re = FloatVector.zero(SPECIES);
      FloatVector im = FloatVector.zero(SPECIES);
      for (int j = k, row = 2 * k * terms.users; j < terms.users; j++) {
        FloatVector yRe = load(y, j * ENTRY);
        FloatVector yIm = load(y, j * ENTRY + LANES);
        FloatVector factorRe = all(terms.factor[row + 2 * j]);
        FloatVector factorIm = all(terms.factor[row + 2 * j + 1]);
        re = re.add(yRe.mul(factorRe).sub(yIm.mul(factorIm)));
        im = im.add(yIm.mul(factorRe).add(yRe.mul(factorIm)));
      }
      sum = sum.add(re.mul(re).add(im.mul(im)));
    }
    load(data, start).sub(sum).intoArray(s, 0);
  }

  /** α, γ and c. */
  private void commonTerms(float[] data, int first) {
    FloatVector sum = FloatVector.zero(SPECIES);
    FloatVector re = FloatVector.zero(SPECIES);
    FloatVector im = FloatVector.zero(SPECIES);
    for (int k = 0; k < terms.users; k++) {
      FloatVector amplitude = all(terms.amplitudes[k]);
      FloatVector aRe = load(data, first + k * ENTRY).mul(amplitude);
      FloatVector aIm = load(data, first + k * ENTRY + LANES).mul(amplitude);
      FloatVector yRe = load(y, k * ENTRY);
      FloatVector yIm = load(y, k * ENTRY + LANES);
      sum = sum.add(aRe.mul(load(x, k * ENTRY)).add(aIm.mul(load(x, k * ENTRY + LANES))));
      re = re.add(aRe.mul(yRe).add(aIm.mul(yIm)));
      im = im.add(aIm.mul(yRe).sub(aRe.mul(yIm)));
    }
    sum.intoArray(alpha, 0);
    re.intoArray(gamma, 0);
    im.intoArray(gamma, LANES);
    re.mul(re).add(im.mul(im)).add(sum.mul(load(s, 0))).intoArray(c, 0);
  }

  /** qₖ and bₖ. */
  private void userTerms() {
    for (int k = 0; k < terms.users; k++) {
      FloatVector xRe = load(x, k * ENTRY);
      FloatVector xIm = load(x, k * ENTRY + LANES);
      FloatVector yRe = load(y, k * ENTRY);
      FloatVector yIm = load(y, k * ENTRY + LANES);
      FloatVector qRe = xRe.mul(yRe).add(xIm.mul(yIm));
      FloatVector qIm = xIm.mul(yRe).sub(xRe.mul(yIm));
      qRe.intoArray(q, k * ENTRY);
      qIm.intoArray(q, k * ENTRY + LANES);
      FloatVector cross = load(gamma, 0).mul(qRe).add(load(gamma, LANES).mul(qIm));
      load(alpha, 0)
          .mul(yRe.mul(yRe).add(yIm.mul(yIm)))
          .sub(load(s, 0).mul(xRe.mul(xRe).add(xIm.mul(xIm))))
          .sub(cross.add(cross))
          .intoArray(b, k * LANES);
    }
  }

  private void firstOrderPhase() {
    FloatVector determinant = load(c, 0).add(all(1));
    FloatVector re = FloatVector.zero(SPECIES);
    FloatVector im = FloatVector.zero(SPECIES);
    FloatVector coupling = FloatVector.zero(SPECIES);
    for (int k = 0; k < terms.users; k++) {
      FloatVector own = load(b, k * LANES);
      FloatVector share =
          all(terms.weights[k]).div(determinant.mul(all(terms.restErrors[k])).add(own));
      re = re.add(share.mul(load(q, k * ENTRY)));
      im = im.add(share.mul(load(q, k * ENTRY + LANES)));
      coupling = coupling.add(share.mul(own));
    }
    FloatVector scaled = coupling.div(determinant);
    FloatVector zRe = re.add(scaled.mul(load(gamma, 0)));
    FloatVector zIm = im.add(scaled.mul(load(gamma, LANES)));
    FloatVector length = zRe.mul(zRe).add(zIm.mul(zIm)).add(all(TINY)).sqrt();
    zRe.div(length).intoArray(theta, 0);
    zIm.neg().div(length).intoArray(theta, LANES);
  }

  private void gainAtBestState(float[] gains, int slot) {
    all(Float.NEGATIVE_INFINITY).intoArray(gains, slot);
    for (int at = 0; at < terms.states.length; at += 2) {
      float re = terms.states[at];
      float im = terms.states[at + 1];
      all(re).intoArray(theta, 0);
      all(im).intoArray(theta, LANES);
      gain(re * re + im * im, stateGain, 0);
      load(gains, slot).max(load(stateGain, 0)).intoArray(gains, slot);
    }
  }

  /** The gain at the present θ, whose |θ|² is {@code rho}. */
  private void gain(float rho, float[] out, int at) {
    FloatVector thetaRe = load(theta, 0);
    FloatVector thetaIm = load(theta, LANES);
    FloatVector one = all(1);
    FloatVector turned = thetaRe.mul(load(gamma, 0)).sub(thetaIm.mul(load(gamma, LANES)));
    FloatVector reciprocal = one.div(load(c, 0).mul(all(rho)).add(one).add(turned.add(turned)));
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int k = 0; k < terms.users; k++) {
      FloatVector own =
          thetaRe.mul(load(q, k * ENTRY)).sub(thetaIm.mul(load(q, k * ENTRY + LANES)));
      FloatVector change = load(b, k * LANES).mul(all(rho)).sub(own.add(own)).mul(reciprocal);
      FloatVector z = change.add(all(terms.errorGaps[k])).div(change.add(all(terms.errorSums[k])));
      FloatVector squared = z.mul(z);
      FloatVector series = squared.mul(all(1f / 5)).add(all(1f / 3)).mul(squared).add(one);
      sum = sum.add(series.mul(z).mul(all(terms.weights[k])));
    }
    sum.mul(all(-2)).intoArray(out, at);
  }

  private static FloatVector load(float[] array, int at) {
    return FloatVector.fromArray(SPECIES, array, at);
  }

  private static FloatVector all(float value) {
    return FloatVector.broadcast(SPECIES, value);
  }
}
