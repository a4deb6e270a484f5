package org.fris.model;

import java.util.List;

/**
 * One broken constraint.
 *
 * @param elements the elements at fault; none for the power limit
 * @param detail the value found and the value allowed, for a person to read
 */
public record Violation(Constraint constraint, List<Integer> elements, String detail) {
  /** The constraints that a well-formed configuration can break. */
  public enum Constraint {
    POWER,
    SPACING,
    SUBAREA,
    MOVES
  }
}
