// Starts, watches and stops the bundled language server.
import { spawn } from "node:child_process";
import * as fs from "node:fs/promises";
import * as vscode from "vscode";
import { DidChangeConfigurationNotification, NotificationType, RequestType } from "vscode-languageclient/node";
import { Client } from "./client";
import { findPython, NoPython, programFolders } from "./python";
import { initialSettings, pythonPath } from "./settings";
import { Account } from "./status";
import { StatusItem } from "./statusItem";

const PROJECTS_LOADED = new NotificationType<unknown>("adalens/status");
const PROJECT = new RequestType<{ textDocument?: { uri: string } }, Account, void>("adalens/project");
const MOST_CRASHES = 3;
const CRASH_WINDOW_MS = 180_000;

export class Server {
  private client: Client | undefined;
  private crashes: number[] = [];
  /** Starts and stops run one at a time, so that two quick restarts leave one server. */
  private queue = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.OutputChannel,
    private readonly status: StatusItem,
  ) {}

  get isRunning(): boolean {
    return this.client?.isRunning() ?? false;
  }

  restart(): Promise<void> {
    return (this.queue = this.stop().then(() => this.start().catch((error) => this.reportFailedStart(error))));
  }

  stop(): Promise<void> {
    return (this.queue = this.queue.then(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.end();
    }));
  }

  async sendSettings(): Promise<void> {
    if (this.isRunning) {
      const settings = { adalens: initialSettings() };
      await this.client?.sendNotification(DidChangeConfigurationNotification.type, { settings });
    }
  }

  private async start(): Promise<void> {
    this.status.set({ kind: "starting" });
    const cwd = this.context.globalStorageUri.fsPath;
    await fs.mkdir(cwd, { recursive: true });
    const { isTrusted, workspaceFolders = [] } = vscode.workspace;
    const untrusted = isTrusted ? [] : workspaceFolders.map(({ uri }) => uri.fsPath);
    const python = await findPython({ configured: pythonPath(), folders: programFolders(), untrusted, cwd });
    const version = this.context.extension.packageJSON.version;
    this.log.appendLine(`Starting adalens ${version} with Python ${python.version} (${python.program})`);

    const args = ["-I", "-S", this.context.asAbsolutePath("python/launch.py"), "serve"];
    const child = spawn(python.program, args, { cwd, windowsHide: true });
    const client = (this.client = new Client(child, this.log));
    let hasStarted = false;
    child.on("error", (error) => this.log.appendLine(String(error)));
    child.on("close", (code, signal) => {
      if (this.client === client) {
        const cause = `The server ended with ${signal ?? `status ${code}`}.`;
        hasStarted ? this.recoverFromCrash(cause) : this.reportFailedStart(cause);
      }
    });
    client.onNotification(PROJECTS_LOADED, () =>
      this.status.follow((file) => client.sendRequest(PROJECT, { textDocument: file && { uri: file.toString() } })),
    );
    // Not awaited: this never settles if the process ends or hangs first, and a restart must still get its turn.
    client.start().then(
      () => (hasStarted = true),
      () => child.kill(),
    );
  }

  private recoverFromCrash(cause: string): void {
    this.log.appendLine(cause);
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < CRASH_WINDOW_MS), now];
    if (this.crashes.length < MOST_CRASHES) {
      void this.restart();
    } else {
      this.crashes = [];
      void this.fail("stopped", `The adalens server stopped ${MOST_CRASHES} times within minutes. The log may say why.`, {
        "Show Log": ["adalens.showLog"],
        Restart: ["adalens.restart"],
      });
    }
  }

  private reportFailedStart(error: unknown): void {
    if (error instanceof NoPython) {
      void this.fail("needs Python", error.message, {
        "Choose Python": ["workbench.action.openSettings", "adalens.pythonPath"],
        "Try Again": ["adalens.restart"],
      });
    } else {
      this.log.appendLine(String(error));
      void this.fail("stopped", "The adalens server could not start. The log says why.", {
        "Show Log": ["adalens.showLog"],
      });
    }
  }

  private async fail(summary: string, reason: string, buttons: Record<string, [string, ...string[]]>): Promise<void> {
    this.log.appendLine(reason);
    this.status.set({ kind: "failed", summary, reason });
    const choice = await vscode.window.showErrorMessage(reason, ...Object.keys(buttons));
    const command = choice && buttons[choice];
    if (command) {
      await vscode.commands.executeCommand(...command);
    }
  }
}
