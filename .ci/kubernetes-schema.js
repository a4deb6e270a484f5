/** The faults of a manifest by the Kubernetes OpenAPI schemas; none if it is valid. */
export async function schemaFaults(manifest) {
  const { apiVersion, kind } = manifest;
  const model = await import(`kubernetes-models/${apiVersion}/${kind}`).catch(() => null);
  if (!model) return [`Kubernetes has no ${kind} in ${apiVersion}`];

  const unread = new Set();
  try {
    model[kind].prototype.validate.call(watched(manifest, "", unread));
  } catch (error) {
    return [error.message];
  }
  return [...unread].map((path) => `${path} is not a known field`);
}

/**
 * The schemas allow unknown fields, which would let a misspelt one pass. So this makes a copy that
 * notes what the validator reads: a field that it never reads is not in the schema.
 */
function watched(value, path, unread) {
  if (value === null || typeof value !== "object") return value;
  const copy = Array.isArray(value) ? [] : {};
  for (const [key, child] of Object.entries(value)) {
    unread.add(`${path}/${key}`);
    copy[key] = watched(child, `${path}/${key}`, unread);
  }
  return new Proxy(copy, {
    get(target, key) {
      unread.delete(`${path}/${String(key)}`);
      return target[key];
    },
  });
}
