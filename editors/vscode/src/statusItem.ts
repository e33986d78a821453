// The item in the status bar, and the menu that a click on it opens.
import * as vscode from "vscode";
import { appearance, Status } from "./status";

const MENU_COMMAND = "adalens.showMenu";
const MENU = [
  { label: "$(output) Show Log", command: "adalens.showLog" },
  { label: "$(debug-restart) Restart Server", command: "adalens.restart" },
  { label: "$(gear) Open Settings", command: "workbench.action.openSettings", argument: "@ext:adalens.adalens" },
];

export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("adalens.status", vscode.StatusBarAlignment.Left);
  private readonly resources = vscode.Disposable.from(
    this.item,
    vscode.commands.registerCommand(MENU_COMMAND, showMenu),
    vscode.window.onDidChangeVisibleTextEditors(() => this.showBesideAda()),
    // Also fires when a document's language is changed.
    vscode.workspace.onDidOpenTextDocument(() => this.showBesideAda()),
  );

  constructor() {
    this.item.name = "adalens";
    this.item.command = MENU_COMMAND;
    this.set({ kind: "starting" });
    this.showBesideAda();
  }

  set(status: Status): void {
    const { text, tooltip, background } = appearance(status);
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.backgroundColor = background && new vscode.ThemeColor(`statusBarItem.${background}Background`);
  }

  dispose(): void {
    this.resources.dispose();
  }

  private showBesideAda(): void {
    if (vscode.window.visibleTextEditors.some(({ document }) => ["ada", "gpr"].includes(document.languageId))) {
      this.item.show();
    } else {
      this.item.hide();
    }
  }
}

async function showMenu(): Promise<void> {
  const choice = await vscode.window.showQuickPick(MENU, { placeHolder: "adalens" });
  if (choice) {
    await vscode.commands.executeCommand(choice.command, choice.argument);
  }
}
