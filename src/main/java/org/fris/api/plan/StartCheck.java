package org.fris.api.plan;

import java.util.Objects;
import org.fris.linalg.ComplexMatrix;
import org.fris.model.Configuration;
import org.fris.model.Dimensions;
import org.fris.model.Feasibility;
import org.fris.model.Hardware;
import org.fris.model.Problem;
import org.fris.model.Violation;

/** Refuses a warm start that the hardware could not be in. */
final class StartCheck {
  private StartCheck() {}

  static void requireFeasible(Plan plan, GivenConfiguration start, Findings findings) {
    Hardware hardware = plan.hardware();
    if (start.placement().candidates() == null && !hardware.continuous()) {
      findings.error(
          "/start/positions",
          "The start is off the grid. Set surface.continuous, or give candidates.");
    }
    if (hardware.states() != null && start.reflection().states() == null) {
      findings.error(
          "/start/phases",
          "The start has phases that the hardware's states do not offer. Give states instead.");
    }
    Dimensions size = plan.dimensions();
    ComplexMatrix precoder =
        Objects.requireNonNullElseGet(
            start.precoder(), () -> new ComplexMatrix(size.antennas(), size.users()));
    Problem problem = plan.problemAt(start.placement());
    for (Violation violation :
        Feasibility.violations(
            problem, new Configuration(start.placement(), start.reflection(), precoder))) {
      if (violation.constraint() == Violation.Constraint.POWER) {
        findings.error(
            "/start/precoder", violation.detail() + " Leave the precoder out to have one found.");
      } else {
        findings.error(
            start.placement().candidates() == null ? "/start/positions" : "/start/candidates",
            violation.detail());
      }
    }
    findings.requireNoErrors();
  }
}
