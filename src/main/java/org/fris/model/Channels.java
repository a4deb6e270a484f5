package org.fris.model;

import java.util.Arrays;
import java.util.List;
import org.fris.linalg.ComplexMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The channels at every candidate of every element, in the convention F = D + Gᴴ·diag(θ)·H.
 * Candidate l of element n is row n·L + l of {@code h}, {@code g} and {@code positions}.
 *
 * @param h NL×M, base station to surface
 * @param g NL×K, surface to users
 * @param direct K×M, base station to users; zeros where the link is blocked
 * @param positions NL places on the surface, where known
 * @param field the channels between the candidates, where known
 */
public record Channels(
    int elements,
    ComplexMatrix h,
    ComplexMatrix g,
    ComplexMatrix direct,
    @Nullable List<Point> positions,
    @Nullable ChannelField field) {

  public Channels {
    boolean consistent =
        elements > 0
            && h.rows() % elements == 0
            && g.rows() == h.rows()
            && direct.rows() == g.columns()
            && direct.columns() == h.columns()
            && (positions == null ? field == null : positions.size() == h.rows());
    if (!consistent) {
      throw new IllegalArgumentException("the shapes of H, G, D and the positions disagree");
    }
  }

  public int candidates() {
    return h.rows() / elements;
  }

  public Dimensions dimensions() {
    return new Dimensions(elements, candidates(), h.columns(), g.columns());
  }

  public int row(int element, int candidate) {
    return element * candidates() + candidate;
  }

  /** ‖h‖·‖g‖ at a candidate: the most that it can add to the channel. */
  public double strength(int element, int candidate) {
    int row = row(element, candidate);
    return Math.sqrt(h.rowNormSquared(row)) * Math.sqrt(g.rowNormSquared(row));
  }

  /** The placement that puts each element on the given candidate. */
  public Placement place(int[] candidates) {
    List<Integer> picks = Arrays.stream(candidates).boxed().toList();
    if (positions == null) {
      return new Placement(picks, null);
    }
    Point[] places = new Point[elements];
    Arrays.setAll(places, n -> positions.get(row(n, candidates[n])));
    return new Placement(picks, List.of(places));
  }

  /** The fixed surface (L = 1) that results from a placement. */
  public Channels at(Placement placement) {
    ComplexMatrix fixedH = new ComplexMatrix(elements, h.columns());
    ComplexMatrix fixedG = new ComplexMatrix(elements, g.columns());
    List<Integer> candidates = placement.candidates();
    List<Point> places = placement.positions();
    for (int n = 0; n < elements; n++) {
      if (candidates != null) {
        fixedH.setRow(n, h, row(n, candidates.get(n)));
        fixedG.setRow(n, g, row(n, candidates.get(n)));
      } else if (field != null && places != null) {
        field.sample(places.get(n), fixedH, fixedG, n);
      } else {
        throw new IllegalArgumentException("these channels are known at the candidates only");
      }
    }
    return new Channels(elements, fixedH, fixedG, direct, places, null);
  }

  /** The K×M channel D + Gᴴ·diag(θ)·H of a fixed surface, for an N×1 column θ. */
  public ComplexMatrix effective(ComplexMatrix theta) {
    if (candidates() != 1) {
      throw new IllegalStateException("place the elements first");
    }
    ComplexMatrix weighted = new ComplexMatrix(g.columns(), elements);
    for (int n = 0; n < elements; n++) {
      for (int k = 0; k < g.columns(); k++) {
        weighted.set(
            k,
            n,
            g.re(n, k) * theta.re(n, 0) + g.im(n, k) * theta.im(n, 0),
            g.re(n, k) * theta.im(n, 0) - g.im(n, k) * theta.re(n, 0));
      }
    }
    ComplexMatrix f = weighted.times(h);
    for (int i = 0; i < f.re().length; i++) {
      f.re()[i] += direct.re()[i];
      f.im()[i] += direct.im()[i];
    }
    return f;
  }

  /** These channels with each hop multiplied by a factor, and the direct link by both. */
  public Channels scaled(double factorH, double factorG) {
    return new Channels(
        elements,
        factorH == 1 ? h : h.scaled(factorH),
        factorG == 1 ? g : g.scaled(factorG),
        direct.scaled(factorH * factorG),
        positions,
        field == null ? null : field.scaled(factorH, factorG));
  }
}
