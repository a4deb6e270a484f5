// Reads the file that the user gave, as far as the page needs to.

import { Refusal } from "./service.js";

const POWER_FIELDS = ["snrDb", "powerDbm", "powerW"];

export const fileFault = (detail) => new Refusal(400, [{ pointer: "/channels", detail }]);

export const statesPower = (request) => POWER_FIELDS.some((name) => name in request);

/** The request in a .json file; null for other files, which the service reads itself. */
export async function requestIn(file) {
  if (!/\.json$/i.test(file.name)) return null;
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
  let request;
  try {
    request = JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (error) {
    throw fileFault(`${file.name} is not valid JSON: ${error.message}`);
  }
  if (!["channels", "scenario", "paths"].some((source) => request?.[source])) {
    throw fileFault(`${file.name} needs "channels", "scenario" or "paths" at its top level.`);
  }
  return request;
}

/** Both requests in one; the second wins where they differ. */
export function merged(first, second) {
  if (![first, second].every((node) => node?.constructor === Object)) return second;
  const both = Object.entries(second).map(([key, value]) => [key, merged(first[key], value)]);
  return { ...first, ...Object.fromEntries(both) };
}
