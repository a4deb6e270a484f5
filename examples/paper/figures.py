"""Draws each figure from its result."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

import results
from experiments import ELEMENTS

COLOURS = {"auto": "#0072b2", "alternating": "#d55e00"}
LINES = {"fluid": "-o", "conventional": "--s"}
RATE = "Sum rate (bit/s/Hz)"


def panels(count: int, title: str, **shared) -> tuple[Figure, list[Axes]]:
    figure = Figure(figsize=(max(6.5, 3.7 * count), 4.2), layout="constrained")
    figure.suptitle(title)
    return figure, list(figure.subplots(1, count, squeeze=False, **shared)[0])


def band(axes: Axes, x, mean, ci95, style: str, colour: str, label: str | None) -> None:
    mean, ci95 = np.asarray(mean), np.asarray(ci95)
    axes.plot(x, mean, style, color=colour, label=label, markersize=3.5, linewidth=1.4)
    axes.fill_between(x, mean - ci95, mean + ci95, color=colour, alpha=0.15, linewidth=0)
    axes.grid(True, alpha=0.3)


def curve(axes: Axes, points: list[dict], x: str, surface: str, colour: str, label: str) -> None:
    along = [p["parameters"][x] for p in points]
    mean, ci95 = ([p[surface][key] for p in points] for key in ("mean", "ci95"))
    band(axes, along, mean, ci95, LINES[surface], colour, label)


def four_curves(axes: Axes, sweep: dict, x: str, **fixed) -> None:
    for surface in LINES:
        for algorithm, colour in COLOURS.items():
            points = results.points(sweep, algorithm=algorithm, **fixed)
            curve(axes, points, x, surface, colour, f"{surface}, {algorithm}")


def rates_by_elements(sweep: dict, title: str, rate: str) -> Figure:
    figure, row = panels(3, f"{title}, {sweep['trials']} draws", sharey=True)
    for axes, elements in zip(row, ELEMENTS):
        four_curves(axes, sweep, "snrDb", elements=elements)
        axes.set(title=f"N = {elements}", xlabel="SNR (dB)")
    row[0].set_ylabel(rate)
    row[0].legend(loc="upper left")
    return figure


def single_user_rates(sweep: dict) -> Figure:
    return rates_by_elements(sweep, "One antenna, one user", "Rate (bit/s/Hz)")


def multi_user_rates(sweep: dict) -> Figure:
    return rates_by_elements(sweep, "M = 8, K = 4", RATE)


def single_user_positions(runs: list[dict]) -> Figure:
    figure, row = panels(3, "One antenna, one user: the positions chosen in one draw", sharey=True)
    for axes, elements in zip(row, ELEMENTS):
        (swarm,), (exact,) = (results.answers(runs, a, elements) for a in ("alternating", "auto"))
        strength = swarm["strength"]
        x, y = np.reshape(strength["positions"], (-1, 2)).T
        (xs, column), (ys, line) = (np.unique(v, return_inverse=True) for v in (x, y))
        image = np.empty((len(ys), len(xs)))
        image[line, column] = np.array(strength["db"], float).ravel()
        heat = axes.pcolormesh(xs, ys, image, cmap="Greys", vmin=0, vmax=15)
        for left, bottom, right, top in strength["subareas"]:
            axes.add_patch(Rectangle((left, bottom), right - left, top - bottom, fill=False))
        for answer, marker, colour, label in (
            (exact, "o", COLOURS["auto"], "auto (optimal)"),
            (swarm, "x", COLOURS["alternating"], "alternating (PSO)"),
            (swarm["conventional"], "s", "#009e73", "conventional"),
        ):
            places = np.transpose(answer["configuration"]["positions"])
            look = {"markersize": 11 if marker == "o" else 6, "markeredgewidth": 2, "mfc": "none"}
            axes.plot(*places, marker, color=colour, label=label, clip_on=False, **look)
        axes.set(title=f"N = {elements}", xlabel="x (m)", aspect="equal")
    row[0].set_ylabel("y (m)")
    figure.legend(*row[0].get_legend_handles_labels(), loc="lower center", ncol=3, frameon=False)
    figure.supxlabel(" ", size=18)  # Keeps the room for the legend.
    figure.colorbar(heat, ax=row, label="|h||g| (dB)", shrink=0.8, extend="both")
    return figure


def pso_convergence(runs: list[dict]) -> Figure:
    draws = len(results.answers(runs, "auto", ELEMENTS[0]))
    figure, (axes,) = panels(1, f"PSO for one user at 10 dB, {draws} draws; dotted: the optimum")
    for elements, colour in zip(ELEMENTS, ("C0", "C1", "C2")):
        mean, ci95 = results.mean_and_ci95(results.swarm_traces(runs, elements))
        band(axes, range(len(mean)), mean, ci95, "-", colour, f"N = {elements}")
        optimum = np.mean([run["sumRate"] for run in results.answers(runs, "auto", elements)])
        axes.axhline(optimum, color=colour, linestyle=":")
    axes.set(xlabel="Iteration (0: elements at the centres)", ylabel="Rate (bit/s/Hz)")
    axes.legend(loc="lower right")
    return figure


def antennas(sweep: dict) -> Figure:
    figure, row = panels(2, f"Fluid surface, N = 9, K = 4, {sweep['trials']} draws", sharey=True)
    for axes, algorithm in zip(row, COLOURS):
        for count, colour in zip((8, 16, 20), ("C0", "C1", "C2")):
            points = results.points(sweep, algorithm=algorithm, antennas=count)
            curve(axes, points, "snrDb", "fluid", colour, f"M = {count}")
        axes.set(title=algorithm, xlabel="SNR (dB)")
    row[0].set_ylabel(RATE)
    row[0].legend(loc="upper left")
    return figure


def surface_size(sweep: dict) -> Figure:
    figure, (axes,) = panels(1, f"N = 9, M = 8, K = 4 at 5 dB, {sweep['trials']} draws")
    four_curves(axes, sweep, "size")
    axes.set(xlabel="Side of the surface (m)", ylabel=RATE, ylim=(0, None))
    axes.legend(loc="lower right")
    return figure


def within_steps(axes: Axes, runs: list[dict]) -> None:
    for kind, colour in zip(results.STEP_KINDS, ("C2", "C4", "C9")):
        shares = results.shares_of_gain(results.steps(runs, kind))
        if len(shares) > 1:
            mean, ci95 = results.mean_and_ci95(100 * shares[:, :21])
            band(axes, range(21), mean, ci95, "-o", colour, f"{kind} ({len(shares)} steps)")
    axes.set(xlabel="Iteration", ylabel="Share of the step's gain (%)", ylim=(0, 103))
    axes.set_xticks(range(0, 21, 2))
    axes.legend(loc="lower right")


def over_rounds(axes: Axes, runs: list[dict], snr: str) -> None:
    loops, searches = (results.answers(runs, a, 4) for a in ("alternating", "auto"))
    traces = results.padded([run["solver"]["trace"] for run in loops])
    finals = results.padded([[run["sumRate"]] for run in searches], traces.shape[1])
    for rates, style, name in ((finals, ":", "auto"), (traces, "-", "alternating")):
        mean, ci95 = results.mean_and_ci95(rates)
        band(axes, range(len(mean)), mean, ci95, style, COLOURS[name], None)
        axes.annotate(
            f"{name}, {snr}",
            (len(mean) - 1, mean[-1]),
            (0, 7 if name == "auto" else -15),
            textcoords="offset points",
            ha="right",
            color=COLOURS[name],
        )


def sub_step_convergence(runs_by_snr: dict[str, list[dict]]) -> Figure:
    draws = len(results.answers(next(iter(runs_by_snr.values())), "auto", 4))
    figure, (*inner, outer) = panels(len(runs_by_snr) + 1, f"N = 4, M = 8, K = 4, {draws} draws")
    for axes, (snr, runs) in zip(inner, runs_by_snr.items()):
        within_steps(axes, runs)
        axes.set_title(f"Within a step, {snr}")
        over_rounds(outer, runs, snr)
    outer.margins(y=0.1)
    outer.set(title="Over the rounds", xlabel="Round", ylabel=RATE, ylim=(0, None))
    return figure


DRAWINGS = {
    "single-user-rates": single_user_rates,
    "single-user-positions": single_user_positions,
    "pso-convergence": pso_convergence,
    "multi-user-rates": multi_user_rates,
    "antennas": antennas,
    "surface-size": surface_size,
    "sub-step-convergence": sub_step_convergence,
}
