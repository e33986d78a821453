// The item in the status bar. It tells of the Ada file that was last active.
import * as vscode from "vscode";
import { showMenu } from "./menu";
import { Account, appearance, Status } from "./status";

const MENU_COMMAND = "adalens.showMenu";

/** Asks the server about a file, or else about the workspace. */
export type Ask = (file: vscode.Uri | undefined) => Promise<Account>;

export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("adalens.status", vscode.StatusBarAlignment.Left);
  private readonly resources = vscode.Disposable.from(
    this.item,
    vscode.commands.registerCommand(MENU_COMMAND, () => showMenu(this.account, this.file)),
    vscode.window.onDidChangeVisibleTextEditors(() => this.showBesideAda()),
    vscode.window.onDidChangeActiveTextEditor(() => this.followEditor()),
    // Also fires when a document's language is changed.
    vscode.workspace.onDidOpenTextDocument(() => this.followEditor()),
    // A file's own pragmas and encoding are part of the account.
    vscode.workspace.onDidSaveTextDocument(() => this.refresh()),
  );
  private file: vscode.Uri | undefined;
  private account: Account | undefined;
  private ask: Ask | undefined;
  private question: Promise<Account> | undefined;

  constructor() {
    this.item.name = "adalens";
    this.item.command = MENU_COMMAND;
    this.set({ kind: "starting" });
    this.followEditor();
  }

  /** The server is not there to be asked. */
  set(status: Exclude<Status, { kind: "running" }>): void {
    this.ask = this.question = this.account = undefined;
    this.draw(status);
  }

  /** The server has loaded its projects, or loaded them again. */
  follow(ask: Ask): void {
    this.ask = ask;
    void this.refresh();
  }

  dispose(): void {
    this.resources.dispose();
  }

  private async refresh(): Promise<void> {
    const question = (this.question = this.ask?.(this.file));
    const account = await question?.catch(() => undefined); // The server's end is reported by its owner.
    if (account && question === this.question) {
      this.account = account;
      this.draw({ ...account, kind: "running" });
    }
  }

  private draw(status: Status): void {
    const { text, tooltip, background } = appearance(status);
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.backgroundColor = background && new vscode.ThemeColor(`statusBarItem.${background}Background`);
  }

  private followEditor(): void {
    const document = vscode.window.activeTextEditor?.document;
    const isServed = document?.languageId === "ada" && ["file", "untitled"].includes(document.uri.scheme);
    if (isServed && document.uri !== this.file) {
      this.file = document.uri;
      void this.refresh();
    }
    this.showBesideAda();
  }

  private showBesideAda(): void {
    if (vscode.window.visibleTextEditors.some(({ document }) => ["ada", "gpr"].includes(document.languageId))) {
      this.item.show();
    } else {
      this.item.hide();
    }
  }
}
