// Starts a sweep and follows it. The address holds the job's id, so a reload carries on.

import { byId, html, pointAt, showList } from "./dom.js";
import { clearFaults, showAlert, showFaults } from "./faults.js";
import { call } from "./service.js";

const POLL_MS = 600;
const PASSING_STATUSES = [0, 429, 502, 503, 504];
const STATUS_WORDS = {
  queued: "Waiting for a worker",
  running: "Running",
  succeeded: "Finished",
  failed: "Failed",
  cancelled: "Cancelled",
};

const form = byId("sweep");
const download = html("a", { download: "sweep.csv" });
let following = null;

const isActive = (job) => job.status === "queued" || job.status === "running";

export async function startSweep(sweep) {
  clearFaults();
  byId("start").disabled = true;
  try {
    const job = await (await call("POST", "sweeps", { body: sweep })).json();
    const [x] = Object.keys(sweep.vary);
    history.replaceState(null, "", `#${new URLSearchParams({ job: job.id, x })}`);
    showJob(job);
    byId("chart").hidden = true;
    byId("cancel").focus();
    followSweep();
  } catch (error) {
    byId("start").disabled = false;
    showFaults(form, error);
  }
}

/** Follows the job in the address, if there is one, until it ends. */
export async function followSweep() {
  const address = new URLSearchParams(location.hash.slice(1));
  if (!/^[\w-]+$/.test(address.get("job") ?? "")) return;
  const watch = { path: `jobs/${address.get("job")}`, x: address.get("x"), drawn: 0 };
  following = watch;
  try {
    while (following === watch && (await refresh(watch))) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  } catch (error) {
    showControls(false);
    showFaults(form, error);
  }
}

export async function cancelSweep() {
  await call("POST", `${following.path}/cancel`).catch((error) => showFaults(form, error));
}

export async function downloadCsv() {
  try {
    const response = await call("GET", `${following.path}/result?format=csv`);
    pointAt(download, "href", await response.blob());
    download.click();
  } catch (error) {
    showFaults(form, error);
  }
}

/** Returns whether there is more to come. */
async function refresh(watch) {
  try {
    const job = await (await call("GET", watch.path)).json();
    if (job.progress.done > watch.drawn) {
      // A server without fonts has no charts, but its sweeps run.
      await drawChart(watch).catch((error) => showAlert(form, error.message));
      watch.drawn = job.progress.done;
    }
    if (!isActive(job)) {
      const { warnings } = await (await call("GET", `${watch.path}/result?format=json`)).json();
      showList(byId("sweep-warnings"), warnings);
    }
    showJob(job);
    return isActive(job);
  } catch (error) {
    // A job outlives a restart of the service or of its database.
    if (!PASSING_STATUSES.includes(error.status)) throw error;
    announce(`${error.message} Trying again.`);
    return true;
  }
}

async function drawChart({ path, x }) {
  const query = new URLSearchParams({ format: "svg", ...(x && { x }) });
  const chart = await call("GET", `${path}/result?${query}`);
  pointAt(byId("chart"), "src", await chart.blob());
  byId("chart").hidden = false;
  showAlert(form, "");
}

function showJob(job) {
  const { done, total, secondsLeft } = job.progress;
  Object.assign(byId("progress"), { max: total, value: done, hidden: false });
  const left = isActive(job) && secondsLeft ? `, about ${duration(secondsLeft)} left` : "";
  byId("steps").textContent = `${done} of ${total} trials${left}`;
  announce([STATUS_WORDS[job.status], job.error].filter(Boolean).join(": "));
  if (isActive(job)) showList(byId("sweep-warnings"));
  byId("csv").disabled = done === 0;
  showControls(isActive(job));
}

function showControls(active) {
  const losesFocus = !active && document.activeElement === byId("cancel");
  byId("start").disabled = active;
  byId("cancel").disabled = !active;
  if (losesFocus) byId("start").focus({ preventScroll: true });
}

/** A screen reader would repeat a text that is set again. */
function announce(text) {
  if (byId("job-status").textContent !== text) byId("job-status").textContent = text;
}

const duration = (seconds) =>
  seconds < 90 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
