// The entry points that VS Code calls.
import * as vscode from "vscode";
import { Indenter } from "./indenter";
import { Server } from "./server";
import { affectsBorrowedSettings } from "./settings";
import { StatusItem } from "./statusItem";
import { snippetProvider } from "./suggestions";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("adalens");
  const status = new StatusItem();
  const server = (running = new Server(context, log, status));
  context.subscriptions.push(
    log,
    status,
    new Indenter(),
    vscode.languages.registerCompletionItemProvider("ada", snippetProvider),
    vscode.commands.registerCommand("adalens.restart", () => server.restart()),
    vscode.commands.registerCommand("adalens.showLog", () => log.show(true)),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("adalens.pythonPath")) {
        void server.restart();
      } else if (affectsBorrowedSettings(change)) {
        void server.sendSettings();
      }
    }),
    // The only recent Python may be in the workspace, where it could not be used until now.
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.isRunning || server.restart()),
  );
  void server.restart();
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
