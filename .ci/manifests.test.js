import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "yaml";
import { schemaFaults } from "./kubernetes-schema.js";

const root = new URL("../", import.meta.url);
const text = (path) => readFileSync(new URL(path, root), "utf8");
const read = (path) => parse(text(path));
const seconds = (duration) => Number(/^(\d+)s$/.exec(duration)[1]);

const kustomization = read("k8s/kustomization.yaml");
const pod = read("k8s/deployment.yaml").spec.template;
const compose = read("docker-compose.yml");

for (const file of kustomization.resources) {
  test(`${file} fits the Kubernetes schemas`, async () => {
    assert.deepEqual(await schemaFaults(read(`k8s/${file}`)), []);
  });
}

for (const [fault, sound, broken, report] of [
  ["a misspelt field", "readOnlyRootFilesystem", "readOnlyRootFileSystem", /not a known field/],
  ["a wrong type", "containerPort: 8080", "containerPort: http", /must be integer/],
  ["a missing field", "topologyKey:", "#", /required property.*topologyKey/],
  ["a bad quantity", "memory: 2Gi", "memory: 2GB", /memory/],
  ["an unknown version", "apps/v1", "apps/v9", /has no Deployment/],
]) {
  test(`the schema check finds ${fault}`, async () => {
    const manifest = parse(text("k8s/deployment.yaml").replace(sound, broken));
    assert.match((await schemaFaults(manifest)).join(), report);
  });
}

test("the kustomization lists every manifest", () => {
  assert.deepEqual(
    [...kustomization.resources, "kustomization.yaml"].sort(),
    readdirSync(new URL("k8s", root)).sort(),
  );
});

test("every selector finds the pods", () => {
  for (const selector of [
    read("k8s/deployment.yaml").spec.selector.matchLabels,
    read("k8s/service.yaml").spec.selector,
    read("k8s/disruption-budget.yaml").spec.selector.matchLabels,
    read("k8s/network-policy.yaml").spec.podSelector.matchLabels,
  ]) {
    assert.deepEqual(selector, pod.metadata.labels);
  }
});

test("the image tag is the project's version", () => {
  const [, version] = /fris-optimizer<\/artifactId>\s*<version>(.+?)</.exec(text("pom.xml"));
  assert.equal(kustomization.images[0].newTag, version);
});

test("the grace periods outlast a shutdown", () => {
  const handingBack = 15;
  const { lifecycle } = read("src/main/resources/operations.yaml").spring;
  const needed = seconds(lifecycle["timeout-per-shutdown-phase"]) + handingBack;
  const settings = Object.fromEntries(
    kustomization.configMapGenerator[0].literals.map((literal) => literal.split("=")),
  );
  const delay = seconds(settings.FRIS_ACCESS_SHUTDOWNDELAY);
  assert.ok(pod.spec.terminationGracePeriodSeconds >= delay + needed);
  assert.ok(seconds(compose.services.fris.stop_grace_period) >= needed);
});

test("Compose has no default for any key or password", () => {
  const secrets = Object.values(compose.services)
    .flatMap((service) => Object.entries(service.environment ?? {}))
    .filter(([name]) => /KEYS|PASSWORD/.test(name));
  assert.equal(secrets.length, 3);
  for (const [, value] of secrets) assert.match(value, /^\$\{\w+:\?[^}]+\}$/);
});
