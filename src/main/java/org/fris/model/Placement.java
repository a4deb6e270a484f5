package org.fris.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the N elements are. {@link Channels#place} makes one on the grid.
 *
 * @param candidates each element's candidate; absent off the grid
 * @param positions each element's place; absent where the channels came without positions
 */
public record Placement(@Nullable List<Integer> candidates, @Nullable List<Point> positions) {
  public Placement {
    if (candidates == null && positions == null) {
      throw new IllegalArgumentException("a placement needs candidates or positions");
    }
  }

  public static Placement offGrid(List<Point> positions) {
    return new Placement(null, List.copyOf(positions));
  }

  /** Whether an element is somewhere else in {@code other}. */
  public boolean differsAt(int element, Placement other) {
    if (candidates != null && other.candidates != null) {
      return !candidates.get(element).equals(other.candidates.get(element));
    }
    return positions == null
        || other.positions == null
        || positions.get(element).distanceTo(other.positions.get(element)) > 0;
  }
}
