import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

const extension = path.join(import.meta.dirname, "..");
const read = (name) => fs.readFileSync(path.join(extension, name), "utf8");

test("every setting in the manual is declared", () => {
  const table = /^## Settings\n\n(.*?)\n\n/ms.exec(read("../../docs/projects.md"))[1];
  const documented = [...table.matchAll(/^\| `(\w+)`/gm)].map((match) => `adalens.${match[1]}`);
  const { properties } = JSON.parse(read("package.json")).contributes.configuration;
  const declared = Object.keys(properties).filter((key) => properties[key].scope === "resource");
  assert.deepEqual(declared.sort(), documented.sort());
});

test("the bundle has every module and data file of the server", () => {
  const server = path.join(extension, "../../server");
  const sources = fs.readdirSync(server, { recursive: true }).filter((name) => !/__pycache__|egg-info/.test(name));
  assert.deepEqual(sources.filter((name) => !fs.existsSync(path.join(extension, "dist/server", name))), []);
});
