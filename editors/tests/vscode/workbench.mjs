// VS Code with the packaged extension installed: code-server on loopback, shown in headless Chromium.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

const here = import.meta.dirname;
const VSIX = path.join(here, "../../../dist/adalens.vsix");
const SCREENSHOTS = path.join(here, "../../../build/editors/screenshots");
const PATIENCE_MS = 90_000;
const KEY_MS = 120; // a hundred words a minute

const USER_SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "json.schemaDownload.enable": false,
  "workbench.enableExperiments": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "editor.minimap.enabled": false,
  "editor.fontFamily": "DejaVu Sans Mono",
  "files.autoSave": "off",
  "git.enabled": false,
  "adalens.runtime": "builtin",
};

const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--disable-background-networking",
  "--disable-component-update",
  "--no-first-run",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export class Workbench {
  root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "adalens-vscode-")));
  folder = path.join(this.root, "thermostat");
  #server;
  #browser;

  constructor() {
    fs.cpSync(path.join(here, "../project"), this.folder, { recursive: true });
  }

  /** Writes a file, given relative to the workspace folder. Anything but a string is written as JSON. */
  write(name, content, options) {
    const file = path.join(this.folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content), options);
    return file;
  }

  read(name) {
    return fs.readFileSync(path.join(this.folder, name), "utf8");
  }

  /** In a remote window, as code-server's is, the user's settings of scope "machine" have their own file. */
  setMachineSettings(settings) {
    this.write("../data/Machine/settings.json", settings);
  }

  async start({ trusted = true, settings = {}, environment = {} } = {}) {
    this.write("../data/User/settings.json", USER_SETTINGS);
    this.setMachineSettings(settings);
    const home = { HOME: this.root, XDG_CONFIG_HOME: this.root, XDG_DATA_HOME: this.root, XDG_CACHE_HOME: this.root };
    const env = { ...process.env, ...home, EXTENSIONS_GALLERY: "{}", PATH: pathWithPython(), ...environment };
    const command = [
      path.join(here, "node_modules/code-server/out/node/entry.js"),
      ...["--user-data-dir", path.join(this.root, "data"), "--extensions-dir", path.join(this.root, "extensions")],
      ...["--disable-telemetry", "--disable-update-check"],
    ];
    execFileSync(process.execPath, [...command, "--install-extension", VSIX], { env });

    command.push("--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-proxy");
    if (trusted) {
      command.push("--disable-workspace-trust");
    }
    // In its own process group, so that the extension host and the language server end with it.
    this.#server = spawn(process.execPath, command, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    let output = "";
    this.#server.stdout.on("data", (data) => (output += data));
    this.#server.stderr.on("data", (data) => (output += data));
    const url = await until(() => /listening on (http:\S+)/.exec(output)?.[1], () => `code-server:\n${output}`);

    const executablePath = execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
    this.#browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
    this.page = await this.#browser.newPage({ viewport: { width: 1100, height: 620 } });
    this.page.setDefaultTimeout(PATIENCE_MS);
    await this.page.goto(`${url}?folder=${encodeURIComponent(this.folder)}`);
  }

  async stop() {
    await this.#browser?.close();
    if (this.#server?.exitCode === null) {
      process.kill(-this.#server.pid, "SIGKILL");
      await once(this.#server, "exit");
    }
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  get errors() {
    return this.page.locator(".editor-instance .squiggly-error");
  }

  status(text) {
    return this.page.locator('.statusbar-item[id$="adalens.status"]', { hasText: text });
  }

  /** The one that Tab would accept. */
  suggestion(text) {
    return this.page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: text });
  }

  notification(text) {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  /** What the extension has written to its output channel. */
  log() {
    const logs = path.join(this.root, "data/logs");
    const files = fs.readdirSync(logs, { recursive: true }).filter((name) => name.endsWith("-adalens.log"));
    return files.map((name) => fs.readFileSync(path.join(logs, name), "utf8")).join("");
  }

  /** The ids of the language servers that this workbench has started and that still run. */
  serverProcesses() {
    const launcher = new RegExp(`${path.basename(this.root)}.*launch\\.py serve`);
    const lines = execFileSync("ps", ["-A", "-ww", "-o", "pid=,args="], { encoding: "utf8" }).split("\n");
    return lines.filter((line) => launcher.test(line)).map((line) => parseInt(line));
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  type(text) {
    return this.page.keyboard.type(text, { delay: KEY_MS });
  }

  /** Chooses from one menu after another. */
  async pick(...labels) {
    for (const hasText of labels) {
      await this.page.locator(".quick-input-list .monaco-list-row:visible", { hasText }).click();
    }
    await this.page.locator(".quick-input-widget").waitFor({ state: "hidden" });
  }

  async open(...names) {
    for (const name of names) {
      await this.page.locator(".explorer-folders-view").getByRole("treeitem", { name, exact: true }).click();
    }
    await this.page.locator(".tab.active", { hasText: names.at(-1) }).waitFor();
    await this.page.locator(".editor-instance .view-lines").click();
  }

  async run(command) {
    await this.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${command}`);
    await this.page.locator(".quick-input-list .monaco-list-row.focused", { hasText: command }).waitFor();
    await this.press("Enter");
  }

  async goTo(line, column) {
    await this.press("Control+g");
    await this.page.locator(".quick-input-box input").fill(`:${line}:${column}`);
    await this.press("Enter");
    // Keys that are sent before both of these can be lost.
    await this.page.locator(".quick-input-widget").waitFor({ state: "hidden" });
    await this.cursorAt(line, column);
  }

  async hover(line, column, text) {
    await this.goTo(line, column);
    const hover = this.page.locator(".monaco-hover:visible", { hasText: text });
    // VS Code does not ask again by itself if the server was still starting.
    const ask = async () => {
      await this.press("Escape", "Control+k", "Control+i");
      return hover.waitFor({ timeout: 5000 }).then(() => true, () => false);
    };
    await until(ask, () => `a hover with "${text}"`);
  }

  /** Waits for a suggestion, and asks for it if it does not come. */
  async suggest(text) {
    // On a busy machine the answer for an earlier word can come so late that VS Code asks for no other.
    const isShown = () =>
      this.suggestion(text).waitFor({ timeout: 8000 }).then(
        () => true,
        () => this.press("Escape", "Control+Space"),
      );
    await until(isShown, () => `the suggestion "${text}"`);
  }

  cursorAt(line, column) {
    return this.page.getByText(`Ln ${line}, Col ${column}`, { exact: true }).waitFor();
  }

  async save() {
    await this.page.locator(".tab.dirty").waitFor();
    await this.press("Control+s");
    await this.page.locator(".tab.dirty").waitFor({ state: "detached" });
  }

  screenshot(name) {
    return this.page.screenshot({ path: path.join(SCREENSHOTS, `${name}.png`), animations: "disabled" });
  }
}

/** Waits for `probe` to give a true value, and returns it. */
export async function until(probe, describe = () => probe) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
    const value = await probe();
    if (value) {
      return value;
    }
  }
  throw new Error(`Waited in vain for ${describe()}`);
}

/** A version manager's shim may not work once HOME has moved, so the real Python's folder goes first. */
export function pathWithPython(...before) {
  const python = fs.realpathSync(path.join(here, "../../../build/editors/venv/bin/python"));
  return [...before, path.dirname(python), process.env.PATH].join(path.delimiter);
}
