// The curl command that sends what the page sends, for a POSIX shell.

import { apiKey } from "./service.js";

const AS_JSON = "-H 'Content-Type: application/json'";

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

export function curlCommand(path, { settings, file, isJson }) {
  const json = JSON.stringify(settings);
  // The key itself stays off the screen.
  const key = apiKey() ? ' -H "X-API-Key: $FRIS_API_KEY"' : "";
  const curl = `curl ${quoted(new URL(path, document.baseURI).href)}${key}`;
  if (!file) return `${curl} ${AS_JSON} \\\n  -d ${quoted(json)}`;
  if (isJson) {
    const merge = `jq ${quoted(`${json} * .`)} < ${quoted(file.name)}`;
    return `${merge} |\n  ${curl} ${AS_JSON} --data-binary @-`;
  }
  const part = quoted(`channels=@"${file.name.replace(/["\\]/g, "\\$&")}"`);
  return `${curl} -F ${part} \\\n  --form-string ${quoted(`request=${json}`)}`;
}

export function showCommand(box, command) {
  const text = box.querySelector("pre");
  const button = box.querySelector("button");
  text.textContent = command;
  button.textContent = "Copy";
  button.onclick = async () => {
    getSelection().selectAllChildren(text);
    try {
      await navigator.clipboard.writeText(command);
      button.textContent = "Copied";
    } catch {
      // Plain HTTP on another host has no clipboard.
      button.textContent = "Selected";
    }
  };
}
