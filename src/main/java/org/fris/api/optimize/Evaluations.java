package org.fris.api.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fris.api.answer.EvaluateResponse;
import org.fris.api.answer.EvaluateResponse.Breach;
import org.fris.api.answer.SizeBody;
import org.fris.api.answer.UserRate;
import org.fris.api.plan.Plan;
import org.fris.api.request.ConfigurationBody;
import org.fris.model.Configuration;
import org.fris.model.Feasibility;
import org.fris.model.Rates;
import org.fris.solver.Budget;

/** Rates a given configuration. */
final class Evaluations {
  private Evaluations() {}

  static EvaluateResponse run(Plan plan, Budget budget, List<String> warnings) {
    Plan.Evaluation given = plan.evaluation(budget);
    Configuration configuration = given.configuration();
    List<Breach> breaches = new ArrayList<>();
    Feasibility.violations(given.problem(), configuration)
        .forEach(violation -> breaches.add(Breach.of(violation)));
    if (plan.hardware().states() != null && configuration.reflection().states() == null) {
      breaches.add(
          new Breach(
              "states",
              List.of(),
              "Some phases are not those of the hardware's states. They were rated as given, without loss."));
    }
    List<String> all = new ArrayList<>(warnings);
    if (budget.isSpent()
        && Objects.requireNonNull(plan.request().configuration()).precoder() == null) {
      all.add("The time limit cut the search for a precoder short, so a better one may exist.");
    }
    Rates rates = given.problem().rates(configuration);
    return new EvaluateResponse(
        breaches.isEmpty(),
        breaches,
        ConfigurationBody.of(
            new Configuration(
                given.placement(), configuration.reflection(), configuration.precoder()),
            plan.hardware()),
        SizeBody.of(plan.dimensions()),
        rates.sumRate(),
        rates.weightedSumRate(),
        UserRate.of(rates),
        all);
  }
}
