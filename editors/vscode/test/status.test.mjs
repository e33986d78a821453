import assert from "node:assert/strict";
import { test } from "node:test";
import { appearance } from "../build/status.js";

const ACCOUNT = {
  ...{ project: "App", reason: "the nearest", target: "arm-eabi", runtime: "built-in", edition: 2012 },
  ...{ scenario: [], missing: [], guesses: [], problems: [] },
};
const running = (account) => appearance({ kind: "running", ...ACCOUNT, ...account });

test("names the project and the runtime", () => {
  assert.deepEqual(running({}), {
    text: "adalens: App · built-in runtime",
    tooltip: "Project: App (the nearest)\nTarget: arm-eabi\nRuntime: built-in\nEdition: Ada 2012",
  });
});

test("shows the scenario values that the user chose, and lists all", () => {
  const scenario = [
    { name: "MODE", value: "release", origin: "setting" },
    { name: "OS", value: "unix", origin: "default" },
  ];
  const { text, tooltip } = running({ scenario });
  assert.equal(text, "adalens: App (release) · built-in runtime");
  assert.match(tooltip, /\nMODE = release\nOS = unix\n/);
});

test("warns of problems and of what is missing, but not of a guess", () => {
  const missing = [{ kind: "crate", name: "hal", remedy: "fetch it" }];
  const { text, tooltip, background } = running({ runtime: "GNAT 12", problems: ["one"], missing });
  assert.deepEqual([text, background], ["$(warning) adalens: App · GNAT 12", "warning"]);
  assert.match(tooltip, /^Problem: one\nMissing crate hal: fetch it\n/);
  assert.equal(running({ guesses: ["one"] }).background, undefined);
});

test("shortens a long name, and draws no icon for one", () => {
  const { text } = running({ project: "$(bug)", runtime: "/opt/toolchains/arm-eabi/lib/gnat/light-stm32f4" });
  assert.equal(text, "adalens: \\$(bug) · …arm-eabi/lib/gnat/light-stm32f4");
});
