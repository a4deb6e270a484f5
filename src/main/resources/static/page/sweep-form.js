// The sweep as its form states it.

import { byId } from "./dom.js";
import { activeFields, parseValue, requestOf } from "./fields.js";
import { currentProblem } from "./problem-form.js";

/** Varying the power in one form takes the place of the other. */
const DISPLACED = { snrDb: ["powerDbm", "noiseDbm"], powerDbm: ["snrDb"] };

const form = byId("sweep");
const axes = ["first", "second"].map((axis) => ({
  parameter: byId(`${axis}-parameter`),
  values: byId(`${axis}-values`),
}));

export function currentSweep() {
  const { compareConventional, ...base } = currentProblem().settings;
  const { trials } = requestOf(activeFields(form));
  const vary = {};
  for (const { parameter, values } of axes.filter((axis) => axis.parameter.value)) {
    vary[parameter.value] = (values.value.match(/[^\s,;]+/g) ?? []).map(parseValue);
  }
  for (const name of Object.keys(vary).flatMap((varied) => DISPLACED[varied] ?? [])) {
    delete base[name];
  }
  return { base, vary, trials };
}

export function watchSweep(onChange) {
  const [first, second] = axes;
  second.parameter.append(...[...first.parameter.options].map((option) => option.cloneNode(true)));
  second.parameter.value = "";
  for (const axis of axes) {
    axis.parameter.addEventListener("change", () => {
      if (first.parameter.value === second.parameter.value) {
        second.parameter.value = "";
        suggestValues(second);
      }
      suggestValues(axis);
      onChange();
    });
    suggestValues(axis);
  }
  form.addEventListener("input", onChange);
}

function suggestValues({ parameter, values }) {
  values.name = `/vary/${parameter.value}`;
  values.value = parameter.selectedOptions[0].dataset.example;
  values.disabled = parameter.value === "";
  for (const option of axes[1].parameter.options) {
    option.disabled = option.value === axes[0].parameter.value;
  }
}
