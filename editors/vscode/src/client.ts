// One server process, and the language client that talks to it.
import { ChildProcess } from "node:child_process";
import * as vscode from "vscode";
import { CloseAction, ErrorAction, LanguageClient, RevealOutputChannelOn } from "vscode-languageclient/node";
import { initialSettings, serverSettings } from "./settings";
import { provideCompletionItem } from "./suggestions";

export class Client extends LanguageClient {
  constructor(
    private readonly child: ChildProcess,
    log: vscode.OutputChannel,
  ) {
    super("adalens", "adalens", () => Promise.resolve(child), {
      documentSelector: [
        { language: "ada", scheme: "file" },
        { language: "ada", scheme: "untitled" },
      ],
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationOptions: initialSettings,
      // The owner watches the process and decides on restarts.
      initializationFailedHandler: () => {
        child.kill();
        return false;
      },
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue }),
        closed: () => ({ action: CloseAction.DoNotRestart, message: "The connection to the server closed." }),
      },
      middleware: {
        provideCompletionItem,
        workspace: {
          configuration: ({ items }) =>
            items.map(({ section, scopeUri }) =>
              section === "adalens" ? serverSettings(scopeUri ? vscode.Uri.parse(scopeUri) : undefined) : null,
            ),
        },
      },
    });
  }

  /** Only logs: the library would show several pop-ups for one failure. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }

  /** Ends the process, even one that is stuck or still starting. */
  async end(): Promise<void> {
    if (this.isRunning()) {
      await this.dispose().catch(() => undefined); // The library has logged why.
    }
    this.child.kill("SIGKILL");
    this.diagnostics?.dispose();
  }
}
