// One sitting in a trusted workspace. Each test starts where the last one ended.
import assert from "node:assert/strict";
import { after, afterEach, before, test } from "node:test";
import { until, Workbench } from "./workbench.mjs";

const PROJECT = /adalens: Thermostat · built-in runtime/;

const code = new Workbench();
before(() => code.start());
afterEach(() => code.screenshot("editing-last"));
after(() => code.stop());

const noErrors = () => code.errors.first().waitFor({ state: "detached" });

test("squiggle", async () => {
  await code.open("src", "main.adb");
  await code.errors.first().waitFor();
  await code.page.locator('[id="status.problems"] [aria-label^="Errors: 1"]').waitFor();
  await code.hover(11, 47, "parenthes");
  await code.screenshot("squiggle");
  await code.press("Escape");
});

test("the status item names the project and the runtime", async () => {
  await code.status(PROJECT).waitFor();
});

test("hover", async () => {
  await code.hover(6, 29, "64 * Kilo : Integer = 65_536");
  await code.screenshot("hover");
  await code.press("Escape");
});

test("quick fix and save", async () => {
  await code.press("Control+b", "Control+Shift+m");
  await code.page.locator(".markers-panel .monaco-list-row", { hasText: "missing-parentheses" }).waitFor();
  await code.page.locator(".editor-instance .view-lines").click();
  await code.goTo(11, 47);
  await code.press("Control+.");
  await code.page.locator(".action-widget .monaco-list-row.focused").waitFor();
  await code.screenshot("quick-fix");
  await code.press("Enter");
  await noErrors();
  await code.press("Control+j");
  await code.save();
  assert.match(code.read("src/main.adb"), /^ {3}if \(Temperature < Target and not Door_Open\) or Forced then$/m);
});

test("comments, brackets and signature help", async () => {
  await code.goTo(9, 6);
  await code.press("Enter");
  // Surrounding a selection, because VS Code skips auto-closing on a line that it has not had time to colour.
  await code.page.keyboard.type("New_Line 2");
  await code.press("Shift+ArrowLeft", "(", "Control+Shift+Space");
  await code.page.locator(".parameter-hints-widget.visible", { hasText: "Spacing" }).waitFor();
  await code.screenshot("signature-help");
  await code.press("Escape", "End", "Control+/");
  await code.save();
  assert.match(code.read("src/main.adb"), /^begin\n {3}-- New_Line \(2\)\n/m);
});

test("outline", async () => {
  await code.press("Control+Shift+o");
  await code.page.locator(".quick-input-list .monaco-list-row", { hasText: "Forced" }).waitFor();
  await code.screenshot("outline");
  await code.press("Escape");
});

test("a change on disk reaches the open file", async () => {
  const original = code.read("sensors/sensors.ads");
  code.write("sensors/sensors.ads", original.replace("Door_Open", "Window_Open"));
  await code.errors.first().waitFor();
  code.write("sensors/sensors.ads", original);
  await noErrors();
});

test("settings apply at once, and AdaCore's stand in for ours", async () => {
  code.write("bare.gpr", 'project Bare is\n   for Source_Dirs use ("src");\nend Bare;\n');
  code.write(".vscode/settings.json", { "ada.projectFile": "bare.gpr" });
  await code.status("adalens: bare").waitFor();
  code.write(".vscode/settings.json", { "ada.projectFile": "bare.gpr", "adalens.projectFile": "thermostat.gpr" });
  await code.status(PROJECT).waitFor();
});

test("the status item warns of a project that is missing", async () => {
  code.write(".vscode/settings.json", { "adalens.projectFile": "absent.gpr" });
  await code.status("adalens").locator(".codicon-warning").waitFor();
  await code.status("adalens").hover();
  await code.page.locator(".workbench-hover", { hasText: "absent.gpr" }).waitFor();
  await code.screenshot("missing-project");
  await code.page.mouse.move(0, 0);
  // The restarts below would fail if even a trusted workspace could choose the Python.
  code.write(".vscode/settings.json", { "adalens.projectFile": "thermostat.gpr", "adalens.pythonPath": "absent" });
  await code.status(PROJECT).waitFor();
});

async function replacesServer(action) {
  const [old] = code.serverProcesses();
  await action(old);
  await until(() => code.serverProcesses().length === 1 && code.serverProcesses()[0] !== old);
  await code.status(PROJECT).waitFor();
  await code.hover(5, 4, "Kilo : universal_integer = 1_024");
  await code.press("Escape");
}

test("restart", () => replacesServer(() => code.run("adalens: Restart Server")));

test("a server that dies is started again", () => replacesServer((id) => process.kill(id, "SIGKILL")));

test("the third death is reported, and a restart still works", async () => {
  await replacesServer((id) => process.kill(id, "SIGKILL"));
  process.kill(code.serverProcesses()[0], "SIGKILL");
  await code.status("stopped").waitFor();
  await code.notification("stopped 3 times").waitFor();
  await replacesServer(() => code.run("adalens: Restart Server"));
});

test("show log", async () => {
  await code.run("adalens: Show Log");
  await code.page.locator(".panel .view-line", { hasText: /Starting\sadalens/ }).last().waitFor();
  await code.screenshot("log");
  assert.doesNotMatch(code.log(), /Traceback/);
});
