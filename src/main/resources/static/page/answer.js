// Shows an answer of /optimize.

import { drawConvergence } from "./convergence.js";
import { byId, html, pointAt, showList } from "./dom.js";
import { drawRates } from "./rates.js";
import { drawSurface } from "./surface.js";

const STOP_REASONS = {
  converged: "converged",
  timeLimit: "reached the time limit",
  iterationLimit: "reached the iteration limit",
};

const rate = (value) => (value >= 0.1 ? value.toFixed(2) : value.toPrecision(2));

export function showAnswer(answer) {
  const { strength, ...withoutMap } = answer;
  byId("totals").replaceChildren(...totals(answer));
  showList(byId("warnings"), answer.warnings);
  if (strength) drawSurface(byId("surface"), answer);
  byId("surface").hidden = !strength;
  drawRates(byId("rates"), answer);
  drawConvergence(byId("convergence"), answer);
  byId("elements").replaceChildren(table(answer.configuration));
  pointAt(byId("answer-json"), "href", new Blob([JSON.stringify(withoutMap)]));
  byId("answer-body").hidden = false;
  byId("status").textContent = summary(answer);
}

function summary({ dimensions, solver, sumRate }) {
  const sizes = `N = ${dimensions.elements}, L = ${dimensions.candidates}, M = ${dimensions.antennas}, K = ${dimensions.users}`;
  const ending = solver.provenOptimal
    ? "proved the optimum"
    : (STOP_REASONS[solver.stopReason] ?? "stopped");
  return `${sizes}. The ${solver.algorithm} solver ${ending} at ${rate(sumRate)} bit/s/Hz after ${Math.ceil(solver.elapsedMs)} ms.`;
}

function totals({ sumRate, conventional }) {
  const total = (name, value, unit) =>
    html("div", {}, html("dt", {}, name), html("dd", {}, value, " ", html("small", {}, unit)));
  const fluid = total("Sum rate, fluid", rate(sumRate), "bit/s/Hz");
  if (!conventional) return [fluid];
  const gain = sumRate - conventional.sumRate;
  return [
    fluid,
    total("Conventional", rate(conventional.sumRate), "bit/s/Hz"),
    total("Gain from moving", `${gain < 0 ? "−" : "+"}${Math.abs(gain).toFixed(2)}`, "bit/s/Hz"),
  ];
}

function table({ candidates, positions, phases, states }) {
  const columns = [
    ["Element", phases.map((_, element) => element)],
    ["Candidate", candidates],
    ["x (m)", positions?.map(([x]) => x.toFixed(4))],
    ["y (m)", positions?.map(([, y]) => y.toFixed(4))],
    ["Phase (rad)", phases.map((phase) => phase.toFixed(3))],
    ["State", states],
  ].filter(([, values]) => values);
  const row = (element) => columns.map(([, values]) => html("td", {}, String(values[element])));
  const heads = columns.map(([name]) => html("th", { scope: "col" }, name));
  const rows = phases.map((_, element) => html("tr", {}, row(element)));
  return html("table", {}, html("thead", {}, html("tr", {}, heads)), html("tbody", {}, rows));
}
