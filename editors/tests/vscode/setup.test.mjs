// A workspace in Restricted Mode that offers its own code, a missing Python, and a second Ada extension.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, afterEach, before, test } from "node:test";
import { pathWithPython, Workbench } from "./workbench.mjs";

const code = new Workbench();
const marker = path.join(code.root, "workspace-code-ran");

/** Claims what AdaCore's extension claims: the two languages, their files and the `ada` settings. */
function installOtherExtension() {
  code.write("../extensions/other.ada-1.0.0/package.json", {
    name: "ada",
    publisher: "other",
    version: "1.0.0",
    engines: { vscode: "^1.82.0" },
    contributes: {
      languages: [
        { id: "ada", aliases: ["Ada"], extensions: [".ads", ".adb", ".ada", ".adc"] },
        { id: "gpr", extensions: [".gpr"] },
      ],
      configuration: { properties: { "ada.projectFile": { type: "string", default: "unchosen.gpr" } } },
    },
  });
}

before(() => {
  const python = code.write("bin/python3", `#!/bin/sh\n: > '${marker}'\necho 3.13.0\n`, { mode: 0o755 });
  for (const module of ["adalens/__init__", "sitecustomize", "json", "attrs"]) {
    code.write(`${module}.py`, `open(${JSON.stringify(marker)}, "w")\n`);
  }
  code.write(".vscode/settings.json", { "adalens.pythonPath": python });
  installOtherExtension();
  return code.start({
    trusted: false,
    settings: { "adalens.pythonPath": "absent-python" },
    environment: { PATH: pathWithPython(path.dirname(python)), PYTHONPATH: code.folder },
  });
});
afterEach(() => code.screenshot("setup-last"));
after(() => code.stop());

test("says when Python is missing", async () => {
  await code.open("src", "main.adb");
  await code.notification('adalens.pythonPath is "absent-python", which is not on PATH').waitFor();
  await code.status("needs Python").waitFor();
  await code.screenshot("no-python");
});

test("says when the server cannot start", async () => {
  const broken = code.write("../broken-python", '#!/bin/sh\necho "no way" >&2\n[ "$1" = -E ] && echo 3.11.0\n', {
    mode: 0o755,
  });
  code.setMachineSettings({ "adalens.pythonPath": broken });
  await code.notification("could not start").waitFor();
  await code.status("stopped").waitFor();
  await code.screenshot("failed-start");
  assert.match(code.log(), /no way/);
});

test("starts once Python is found, beside another Ada extension", async () => {
  code.setMachineSettings({});
  await code.status("adalens: Thermostat").waitFor();
  await code.errors.first().waitFor();
  assert.match(code.read("../extensions/extensions.json"), /other\.ada/);
});

test("has run none of the workspace's code", async () => {
  await code.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
  assert.equal(fs.existsSync(marker), false);
});
