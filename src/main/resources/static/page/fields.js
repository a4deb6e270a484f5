// Turns fields into a request. A field's name is the JSON pointer of its value.

/** The fields of a form that are in use and belong in the request. */
export const activeFields = (form) => [...form.querySelectorAll('[name^="/"]:enabled')];

/** Blank fields and untouched boxes are left out, so that the service's defaults hold. */
export function requestOf(fields) {
  const request = {};
  for (const field of fields) {
    if (field.type === "checkbox") {
      if (field.checked !== field.defaultChecked) put(request, field.name, field.checked);
    } else if (field.type !== "file" && field.value.trim() !== "") {
      put(request, field.name, parseValue(field.value));
    }
  }
  return request;
}

/** A number where the text is one. Other text goes as it is, for the service to judge. */
export function parseValue(text) {
  const plain = text.trim().replaceAll("−", "-");
  return plain !== "" && Number.isFinite(Number(plain)) ? Number(plain) : plain;
}

export const valueAt = (request, pointer) =>
  steps(pointer).reduce((node, key) => node?.[key], request);

function put(request, pointer, value) {
  const keys = steps(pointer);
  const last = keys.pop();
  let node = request;
  for (const key of keys) {
    node[key] ??= {};
    node = node[key];
  }
  node[last] = value;
}

const steps = (pointer) => pointer.split("/").slice(1);
