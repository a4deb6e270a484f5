// Shows each of the service's errors beside the field that it points to.

import { byId, html } from "./dom.js";
import { activeFields } from "./fields.js";

export function clearFaults() {
  for (const note of document.querySelectorAll(".fault, .alert p")) note.remove();
  for (const field of document.querySelectorAll("[aria-invalid]")) {
    field.removeAttribute("aria-invalid");
    field.removeAttribute("aria-describedby");
  }
}

/** Faults without a field of their own go to the alert of the form that was sent. */
export function showFaults(form, error) {
  clearFaults();
  const marked = new Set();
  for (const { pointer, detail } of error.faults ?? [{ detail: error.message }]) {
    const field = error.status === 401 ? byId("key") : fieldAt(pointer);
    if (field) {
      mark(field, detail);
      marked.add(field);
    } else {
      form.querySelector(".alert").append(html("p", {}, pointer ? `${pointer}: ` : "", detail));
    }
  }
  [...marked][0]?.focus();
}

/** Sets a form's alert, and leaves the focus and other faults alone. */
export function showAlert(form, text) {
  const alert = form.querySelector(".alert");
  if (alert.textContent !== text) alert.replaceChildren(text && html("p", {}, text));
}

/** The innermost field that holds the pointer, or else the first one inside it. */
function fieldAt(pointer = "") {
  const target = `${pointer.replace(/^\/base(?=\/|$)/, "")}/`;
  if (target === "/") return undefined;
  const fields = [...document.forms].flatMap(activeFields);
  const holders = fields.filter((field) => target.startsWith(`${field.name}/`));
  holders.sort((a, b) => b.name.length - a.name.length);
  return holders[0] ?? fields.find((field) => field.name.startsWith(target));
}

function mark(field, detail) {
  const id = `fault-${document.querySelectorAll(".fault").length}`;
  field.closest("label").after(html("p", { id, class: "fault", role: "alert" }, detail));
  field.closest("details")?.setAttribute("open", "");
  field.setAttribute("aria-invalid", "true");
  field.setAttribute("aria-describedby", id);
}
