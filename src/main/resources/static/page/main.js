// Wires the page's parts together.

import { showAnswer } from "./answer.js";
import { curlCommand, showCommand } from "./curl.js";
import { byId } from "./dom.js";
import { clearFaults, showAlert, showFaults } from "./faults.js";
import { currentProblem, problemBody, usesFile, watchProblem } from "./problem-form.js";
import { call } from "./service.js";
import { currentSweep, watchSweep } from "./sweep-form.js";
import { cancelSweep, downloadCsv, followSweep, startSweep } from "./sweep-job.js";

let latest = new AbortController();

async function optimise() {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  clearFaults();
  byId("status").textContent = "Optimising…";
  byId("answer-body").classList.add("stale");
  try {
    const body = await problemBody({ includeStrength: true });
    showAnswer(await (await call("POST", "optimize", { body, signal })).json());
    byId("answer-body").classList.remove("stale");
    byId("totals").scrollIntoView({ block: "nearest" });
  } catch (error) {
    if (signal.aborted) return;
    byId("answer-body").hidden = true;
    byId("status").textContent = "No answer: see the message in the form.";
    showFaults(byId("problem"), error);
  }
}

function showCommands() {
  showCommand(byId("curl"), curlCommand("optimize", currentProblem()));
  showCommand(byId("sweep-curl"), curlCommand("sweeps", { settings: currentSweep() }));
  byId("sweep-curl").hidden = usesFile();
}

function sweep() {
  if (usesFile()) {
    showAlert(
      byId("sweep"),
      "This page sweeps scenarios, not files. Choose “A scenario” under Problem.",
    );
  } else {
    startSweep(currentSweep());
  }
}

function onSubmit(id, action) {
  byId(id).addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}

// The key lasts as long as the tab.
byId("key").value = sessionStorage.getItem("key") ?? "";
byId("key").addEventListener("input", () => {
  sessionStorage.setItem("key", byId("key").value);
  showCommands();
});
byId("key").addEventListener("change", followSweep);
byId("cancel").addEventListener("click", cancelSweep);
byId("csv").addEventListener("click", downloadCsv);
onSubmit("problem", optimise);
onSubmit("sweep", sweep);
watchSweep(showCommands);
watchProblem(showCommands);
followSweep();
