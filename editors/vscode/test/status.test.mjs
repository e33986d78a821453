import assert from "node:assert/strict";
import { test } from "node:test";
import { appearance } from "../build/status.js";

const running = (status) =>
  appearance({ kind: "running", project: "app.gpr", runtime: "built-in", problems: [], ...status });

test("names the project and the runtime", () => {
  assert.deepEqual(running({}), {
    text: "adalens: app.gpr · built-in runtime",
    tooltip: "Project: app.gpr\nRuntime: built-in",
  });
});

test("warns of problems and lists them", () => {
  assert.deepEqual(running({ runtime: "GNAT 12", problems: ["one", "two"] }), {
    text: "$(warning) adalens: app.gpr · GNAT 12",
    tooltip: "Project: app.gpr\nRuntime: GNAT 12\none\ntwo",
    background: "warning",
  });
});

test("shortens a long name, and draws no icon for one", () => {
  const { text } = running({ project: "$(bug).gpr", runtime: "/opt/toolchains/arm-eabi/lib/gnat/light-stm32f4" });
  assert.equal(text, "adalens: \\$(bug).gpr · …arm-eabi/lib/gnat/light-stm32f4");
});
