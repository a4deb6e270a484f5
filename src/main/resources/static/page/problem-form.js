// The problem as the form and its file state it.

import { fileFault, merged, requestIn, statesPower } from "./channel-file.js";
import { byId } from "./dom.js";
import { clearFaults, showFaults } from "./faults.js";
import { activeFields, requestOf, valueAt } from "./fields.js";

const form = byId("problem");
const fileField = byId("file");
let reading = Promise.resolve(null);
let fileRequest = null;

export const usesFile = () => form.elements.source.value === "file";

/** What the fields say, the file if one is in use, and whether that is a JSON request. */
export function currentProblem() {
  const settings = { ...requestOf(activeFields(form)), compareConventional: true };
  if (!usesFile()) return { settings: { scenario: {}, ...settings } };
  return { settings, file: fileField.files[0], isJson: fileRequest !== null };
}

/** The body to post, with further request fields. */
export async function problemBody(extras) {
  if (usesFile()) await reading;
  const { settings, file, isJson } = currentProblem();
  if (!usesFile()) return { ...settings, ...extras };
  if (!file) throw fileFault("Choose a file first.");
  if (isJson) return { ...merged(settings, fileRequest), ...extras };
  const body = new FormData();
  body.append("channels", file);
  body.append("request", JSON.stringify({ ...settings, ...extras }));
  return body;
}

export function watchProblem(onChange) {
  const refresh = () => {
    showFieldsInUse();
    onChange();
  };
  form.addEventListener("input", refresh);
  form.addEventListener("change", refresh);
  fileField.addEventListener("change", () => readFile().then(refresh));
  acceptDrops();
  refresh();
}

async function readFile() {
  const [file] = fileField.files;
  clearFaults();
  fileRequest = null;
  reading = file ? requestIn(file) : Promise.resolve(null);
  try {
    fileRequest = await reading;
  } catch (error) {
    showFieldsInUse();
    showFaults(form, error);
  }
  byId("file-note").textContent = fileRequest ? "Settings that the file has are greyed out." : "";
}

function showFieldsInUse() {
  for (const group of form.querySelectorAll("[data-when]")) {
    const [name, value] = group.dataset.when.split("=");
    group.hidden = form.elements[name].value !== value;
    group.disabled = group.hidden;
  }
  const stated = (usesFile() && fileRequest) || {};
  byId("power-fields").disabled = statesPower(stated);
  for (const field of form.querySelectorAll('[name^="/"]:not([type="file"])')) {
    field.disabled = valueAt(stated, field.name) !== undefined;
  }
}

/** A file may be dropped anywhere on the page. */
function acceptDrops() {
  const highlight = (on) => document.body.classList.toggle("dragging", on);
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    highlight(true);
  });
  document.addEventListener("dragleave", () => highlight(false));
  document.addEventListener("drop", (event) => {
    highlight(false);
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    form.elements.source.value = "file";
    fileField.files = event.dataTransfer.files;
    fileField.dispatchEvent(new Event("change"));
  });
}
