"""The few calls to the service that the figures need."""

import json
import os
import time
import urllib.error
import urllib.request

from tqdm import tqdm


class ServiceError(Exception):
    """The service could not be reached, refused a request or failed a job."""


class Service:
    """A running FRIS Optimizer. The API key, if it needs one, comes from FRIS_API_KEY."""

    def __init__(self, url: str):
        self._url = url.rstrip("/")
        self._headers = {"Content-Type": "application/json"}
        if key := os.environ.get("FRIS_API_KEY"):
            self._headers["Authorization"] = f"Bearer {key}"

    def optimize(self, problems: list[dict], label: str) -> list[dict]:
        return [self._call("POST", "/optimize", p) for p in tqdm(problems, label, unit="solve")]

    def sweep(self, request: dict, label: str) -> dict:
        """Runs a sweep and removes its job afterwards, also when interrupted."""
        job = self._call("POST", "/sweeps", request)
        path = f"/jobs/{job['id']}"
        try:
            with tqdm(desc=label, total=job["progress"]["total"], unit="trial") as bar:
                while job["status"] in ("queued", "running"):
                    time.sleep(0.5)
                    job = self._call("GET", path)
                    bar.update(job["progress"]["done"] - bar.n)
            if job["status"] != "succeeded":
                raise ServiceError(f"the job for {label} {job['status']}: {job.get('error', '')}")
            return self._call("GET", f"{path}/result")
        finally:
            self._call("DELETE", path)

    def _call(self, method: str, path: str, body: dict | None = None) -> dict:
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(self._url + path, data, self._headers, method=method)
        while True:
            try:
                with urllib.request.urlopen(request, timeout=120) as reply:
                    return json.loads(reply.read() or "{}")
            except urllib.error.HTTPError as refusal:
                if refusal.code != 429:
                    detail = refusal.read().decode(errors="replace")
                    raise ServiceError(f"{method} {path}: {refusal.code} {detail}") from None
                time.sleep(float(refusal.headers.get("Retry-After", 1)))
            except OSError as fault:
                raise ServiceError(f"no answer from {self._url}: {fault}") from None
