"""Picks figures out of sweep results and lists of answers."""

import numpy as np

STEP_KINDS = ("positions", "phases", "precoder")

# A step that gains less than this, in bit/s/Hz, has no convergence to show.
LEAST_GAIN = 0.01


def points(sweep: dict, **parameters) -> list[dict]:
    return [p for p in sweep["points"] if parameters.items() <= p["parameters"].items()]


def answers(runs: list[dict], algorithm: str, elements: int) -> list[dict]:
    return [
        run
        for run in runs
        if run["solver"]["algorithm"] == algorithm and run["dimensions"]["elements"] == elements
    ]


def padded(traces: list[list[float]], least: int = 0) -> np.ndarray:
    """One row a trace, each held at its last value up to a common length."""
    length = max([least, *map(len, traces)])
    return np.array([t + t[-1:] * (length - len(t)) for t in traces]).reshape(-1, length)


def mean_and_ci95(samples) -> tuple[np.ndarray, np.ndarray]:
    """The mean over the first axis, and half its 95% interval by the normal approximation."""
    samples = np.asarray(samples)
    return samples.mean(0), 1.96 * samples.std(0, ddof=1) / np.sqrt(len(samples))


def swarm_traces(runs: list[dict], elements: int) -> np.ndarray:
    """The rate against the PSO iteration in the first round, with a row for each draw."""
    chosen = answers(runs, "alternating", elements)
    return np.array([run["solver"]["subSteps"][0]["trace"] for run in chosen])


def steps(runs: list[dict], kind: str) -> list[list[float]]:
    """The traces of all steps of one kind, over all rounds and draws."""
    return [
        step["trace"]
        for run in runs
        for step in run["solver"].get("subSteps", [])
        if step["kind"] == kind
    ]


def shares_of_gain(traces: list[list[float]]) -> np.ndarray:
    """How much of its gain each step had by each iteration, for the steps that gained."""
    rates = padded([t for t in traces if t[-1] - t[0] >= LEAST_GAIN], 21)
    return (rates - rates[:, :1]) / (rates[:, -1:] - rates[:, :1])
