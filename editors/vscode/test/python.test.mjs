// The search for Python, among shell scripts that only print a version.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { findPython } from "../build/python.js";

const root = fs.mkdtempSync(path.join(os.tmpdir(), "adalens-python-"));
after(() => fs.rmSync(root, { recursive: true }));

function folderWith(versions) {
  const folder = fs.mkdtempSync(path.join(root, "bin é "));
  for (const [name, version] of Object.entries(versions)) {
    const body = version ? `echo ${version}` : "exit 1";
    fs.writeFileSync(path.join(folder, name), `#!/bin/sh\n: > "$0.ran"\n${body}\n`, { mode: 0o755 });
  }
  return folder;
}

const find = (search) => findPython({ configured: "", folders: [], untrusted: [], cwd: root, ...search });

test("takes the default Python when it is recent", async () => {
  const folder = folderWith({ python3: "3.11.2", "python3.13": "3.13.0" });
  assert.deepEqual(await find({ folders: [folder] }), { program: path.join(folder, "python3"), version: "3.11.2" });
});

test("passes over old and broken ones to the newest", async () => {
  const old = folderWith({ python: "2.7.18", python3: null });
  const mixed = folderWith({ python3: "3.9.2", "python3.12": "3.12.1", "python3.20": "3.20.0" });
  assert.equal((await find({ folders: [path.join(root, "absent"), old, mixed] })).version, "3.20.0");
});

test("says that there is none, or which one is too old", async () => {
  await assert.rejects(find({}), /needs Python 3.11 or later, and found no Python on PATH/);
  await assert.rejects(find({ folders: [folderWith({ python3: "3.10.4" })] }), /but .*python3 is 3.10.4\. Install/);
});

test("takes the user's choice as a path or a name", async () => {
  const folder = folderWith({ python3: "3.11.0", mine: "3.12.0" });
  assert.equal((await find({ configured: path.join(folder, "mine") })).version, "3.12.0");
  assert.equal((await find({ configured: "mine", folders: [folder] })).version, "3.12.0");
});

test("says what is wrong with the user's choice, and takes no other", async () => {
  const folders = [folderWith({ python3: "3.11.0", old: "3.8.0" })];
  await assert.rejects(find({ configured: "old", folders }), /"old", which is Python 3.8.0/);
  await assert.rejects(find({ configured: "absent", folders }), /not on PATH/);
  await assert.rejects(find({ configured: folders[0], folders }), /does not run as Python/);
  await assert.rejects(find({ configured: ".venv/bin/python", folders }), /a relative path/);
});

test("runs nothing from an untrusted workspace or a relative entry of PATH", async () => {
  const workspace = folderWith({ python3: "3.13.0" });
  const linked = folderWith({});
  fs.symlinkSync(path.join(workspace, "python3"), path.join(linked, "python3"));
  const system = folderWith({ python3: "3.11.0" });
  assert.equal((await find({ folders: [workspace, linked, system], untrusted: [workspace] })).version, "3.11.0");
  assert.equal((await find({ folders: [path.relative(".", workspace), system] })).version, "3.11.0");
  assert.deepEqual(fs.readdirSync(workspace), ["python3"]);
});
