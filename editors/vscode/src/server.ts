// Starts, watches and stops the bundled language server.
import * as fs from "node:fs/promises";
import * as vscode from "vscode";
import {
  CloseAction,
  DidChangeConfigurationNotification,
  ErrorAction,
  LanguageClient,
  LanguageClientOptions,
  NotificationType,
  RevealOutputChannelOn,
} from "vscode-languageclient/node";
import { findPython, NoPython, programFolders } from "./python";
import { pythonPath, serverSettings } from "./settings";
import { ProjectStatus } from "./status";
import { StatusItem } from "./statusItem";

const STATUS = new NotificationType<ProjectStatus>("adalens/status");
const MOST_CRASHES = 3;
const CRASH_WINDOW_MS = 180_000;

export class Server {
  private client: LanguageClient | undefined;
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
      // A server that does not answer in time is killed by the client.
      await client?.dispose().catch((error) => this.log.appendLine(`The server did not stop by itself: ${error}`));
    }));
  }

  async sendSettings(): Promise<void> {
    await this.queue;
    if (this.isRunning) {
      const settings = { adalens: serverSettings(workspaceFolders()[0]) };
      await this.client?.sendNotification(DidChangeConfigurationNotification.type, { settings });
    }
  }

  private async start(): Promise<void> {
    this.status.set({ kind: "starting" });
    const cwd = this.context.globalStorageUri.fsPath;
    await fs.mkdir(cwd, { recursive: true });
    const untrusted = vscode.workspace.isTrusted ? [] : workspaceFolders().map((folder) => folder.fsPath);
    const python = await findPython({ configured: pythonPath(), folders: programFolders(), untrusted, cwd });
    const version = this.context.extension.packageJSON.version;
    this.log.appendLine(`Starting adalens ${version} with Python ${python.version} (${python.program})`);

    const args = ["-I", "-S", this.context.asAbsolutePath("python/launch.py"), "serve"];
    const program = { command: python.program, args, options: { cwd } };
    this.client = new LanguageClient("adalens", "adalens", program, this.clientOptions());
    this.client.onNotification(STATUS, (status) => this.status.set({ ...status, kind: "running" }));
    await this.client.start();
  }

  private clientOptions(): LanguageClientOptions {
    return {
      documentSelector: [
        { language: "ada", scheme: "file" },
        { language: "ada", scheme: "untitled" },
      ],
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationOptions: () => serverSettings(workspaceFolders()[0]),
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          this.recoverFromCrash();
          return { action: CloseAction.DoNotRestart, handled: true };
        },
      },
      middleware: {
        workspace: {
          configuration: ({ items }) =>
            items.map(({ section, scopeUri }) =>
              section === "adalens" ? serverSettings(scopeUri ? vscode.Uri.parse(scopeUri) : undefined) : null,
            ),
        },
      },
    };
  }

  private recoverFromCrash(): void {
    if (!this.isRunning) {
      return; // A server that dies while starting is reported as a failed start.
    }
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < CRASH_WINDOW_MS), now];
    if (this.crashes.length < MOST_CRASHES) {
      this.log.appendLine("The server stopped unexpectedly.");
      void this.restart();
    } else {
      this.crashes = [];
      void this.fail("stopped", `The adalens server stopped ${MOST_CRASHES} times in a row. The log may say why.`, {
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

function workspaceFolders(): vscode.Uri[] {
  return vscode.workspace.workspaceFolders?.map((folder) => folder.uri) ?? [];
}
