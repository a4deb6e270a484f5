// The best objective so far, step by step.

import { svg } from "./dom.js";
import { extent, plot, showFigure, ticks } from "./plot.js";

export function drawConvergence(figure, answer) {
  const trace = answer.solver.trace.length > 0 ? answer.solver.trace : [answer.weightedSumRate];
  const [first, last] = extent(trace);
  const room = Math.max((last - first) * 0.1, last * 0.002) || 1;
  const range = [0, Math.max(trace.length - 1, 1)];
  const { image, x, y } = plot({
    description: `The objective rises from ${first.toPrecision(4)} to ${last.toPrecision(4)}`,
    width: 310,
    height: 140,
    xAxis: { label: "Step", range, ticks: ticks(range, 1) },
    yAxis: { label: "bit/s/Hz", range: [Math.max(first - room, 0), last + room] },
  });
  const points = trace.map((value, step) => `${x(step)},${y(value)}`).join(" ");
  image.append(
    svg("polyline", { class: "curve", points }),
    svg("circle", { class: "fluid", cx: x(trace.length - 1), cy: y(last), r: 3.5 }),
  );
  showFigure(figure, "Convergence of the weighted sum rate", image);
}
