#!/usr/bin/env python3
"""Tracks a drifting channel with warm starts. Needs numpy and requests.

Usage: control_loop.py [URL [STEPS]]. Set FRIS_API_KEY where one is needed.
"""

import io
import json
import os
import sys
import time

import numpy as np
import requests

URL = sys.argv[1] if len(sys.argv) > 1 else "http://127.0.0.1:8080"
STEPS = int(sys.argv[2]) if len(sys.argv) > 2 else 20
CORRELATION = 0.99

session = requests.Session()
session.headers["X-API-Key"] = os.environ.get("FRIS_API_KEY", "")
rng = np.random.default_rng(1)


def post(route, **body):
    while (reply := session.post(URL + route, timeout=90, **body)).status_code == 429:
        print("busy: waiting", reply.headers["Retry-After"], "s", flush=True)
        time.sleep(int(reply.headers["Retry-After"]))
    if not reply.ok:
        sys.exit(reply.json()["detail"])
    return reply.json()


def optimize(arrays, problem):
    """Sends the arrays as a .npz file, which is far quicker to write than JSON."""
    file = io.BytesIO()
    np.savez(file, **arrays)
    return post("/optimize", files={"channels": file.getvalue(), "request": json.dumps(problem)})


def drift(z):
    """Stands in for the testbed's next channel estimate."""
    fresh = (rng.normal(size=z.shape) + 1j * rng.normal(size=z.shape)) / np.sqrt(2)
    return CORRELATION * z + np.sqrt(1 - CORRELATION**2) * fresh


made = post("/channels", json={"scenario": {"surface": {"candidatesPerAxis": 8}}})
channels = made["channels"]
arrays = {name: np.array(channels[name]["re"]) + 1j * np.array(channels[name]["im"]) for name in "HG"}
arrays["positions"] = np.array(channels["positions"])
problem = {"snrDb": 10, "hardware": made["hardware"] | {"phaseBits": 2}}
configuration = optimize(arrays, problem)["configuration"]

problem["hardware"]["maxMoves"] = 2
problem["solver"] = {"effort": "fast", "timeLimitMs": 50}
for step in range(STEPS):
    arrays |= {name: drift(arrays[name]) for name in "HG"}
    answer = optimize(arrays, problem | {"start": configuration})
    moved = np.count_nonzero(np.subtract(answer["configuration"]["candidates"], configuration["candidates"]))
    configuration = answer["configuration"]  # Send its positions, states and precoder to the hardware.
    print(f"step {step}: {answer['sumRate']:.2f} bit/s/Hz, {moved} moved, {answer['solver']['elapsedMs']:.1f} ms")
