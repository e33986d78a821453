// Moves the line that is being typed to its margin.
// VS Code's indentation rules see one line, so they cannot place `when` or `end case`; and it drops the result of
// formatting on type if another key comes first. Here a line stays owed until it has been moved.
import * as vscode from "vscode";
import { endsWithFirstWord, marginFor, settlesLine } from "./indentation";
import { marginOf } from "./nesting";

type Change = vscode.TextDocumentContentChangeEvent;

const ENTER = /^\r?\n[ \t]*$/;

export class Indenter implements vscode.Disposable {
  private readonly listener = vscode.workspace.onDidChangeTextDocument((event) => this.changed(event));
  private document: vscode.TextDocument | undefined;
  private owed = new Set<number>();
  /** Blank lines that Enter has left. VS Code trims only the margins that it made itself. */
  private abandoned = new Set<number>();
  private isEditing = false;

  dispose(): void {
    this.listener.dispose();
  }

  private changed({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const editor = vscode.window.activeTextEditor;
    if (editor?.document !== document || contentChanges.length === 0 || !isWanted(document)) {
      return;
    }
    if (reason || document !== this.document) {
      this.forget();
    }
    this.document = document;
    contentChanges.forEach((change) => this.follow(document, change));
    // Those without text are deletions, and VS Code's trimming of the line that the cursor has left.
    const [typed, ...others] = contentChanges.filter(({ text }) => text);
    if (typed?.range.isSingleLine && others.length === 0 && !reason && editor.selections.length === 1) {
      this.note(document, typed);
    }
    void this.settle(editor);
  }

  /** Renumbers the lines. One whose margin was made, by the writer or by us, is no longer owed. */
  private follow(document: vscode.TextDocument, { range: { start, end }, text }: Change): void {
    const shift = text.split("\n").length - 1 - (end.line - start.line);
    const before = document.getText(new vscode.Range(start.with({ character: 0 }), start));
    const keepsFirst = ENTER.test(text) || (!text.includes("\n") && (before + text).trim() !== "");
    const renumbered = (line: number) =>
      line > end.line ? [line + shift] : line < start.line || (line === start.line && keepsFirst) ? [line] : [];
    this.owed = new Set([...this.owed].flatMap(renumbered));
    this.abandoned = new Set([...this.abandoned].flatMap(renumbered));
  }

  private note(document: vscode.TextDocument, { range, text }: Change): void {
    const { line, character } = range.start;
    const written = document.lineAt(line).text;
    if (ENTER.test(text)) {
      if (written.trim() || document.lineAt(line + 1).isEmptyOrWhitespace) {
        this.owed.add(line + 1);
      }
      if (endsWithFirstWord(written)) {
        this.owed.add(line);
      } else if (!written.trim() && editorSetting(document, "trimAutoWhitespace")) {
        this.owed.delete(line);
        this.abandoned.add(line);
      }
    } else if (!text.includes("\n") && settlesLine(written.slice(0, character), text)) {
      this.owed.add(line);
    }
  }

  private async settle(editor: vscode.TextEditor): Promise<void> {
    while (!this.isEditing && this.owed.size > 0 && editor.document === this.document) {
      const { document } = editor;
      const version = document.version;
      const margins = this.margins(editor);
      const moves = [...margins].some(([line, margin]) => margin !== marginOf(document.lineAt(line).text));
      this.isEditing = true;
      const isRefused = moves && !(await setMargins(editor, margins));
      this.isEditing = false;
      if (!moves || (isRefused && document.version === version)) {
        this.forget();
      }
    }
  }

  private margins({ document, options }: vscode.TextEditor): Map<number, string> {
    const step = options.insertSpaces ? " ".repeat(Number(options.tabSize)) : "\t";
    const owed = [...this.owed].sort((a, b) => a - b);
    const lines = document.getText(new vscode.Range(0, 0, owed.at(-1)! + 1, 0)).split(/\r?\n/);
    const margins = new Map([...this.abandoned].filter((line) => lines[line]?.trim() === "").map((line) => [line, ""]));
    for (const line of owed) {
      const text = lines[line] ?? "";
      const margin = marginFor(lines.slice(0, line + 1), step) ?? marginOf(text);
      margins.set(line, margin);
      lines[line] = margin + text.trimStart();
    }
    return margins;
  }

  private forget(): void {
    this.owed.clear();
    this.abandoned.clear();
  }
}

/** False if a key came first. Even a margin that is right is rewritten, or VS Code would trim the cursor's line. */
function setMargins(editor: vscode.TextEditor, margins: Map<number, string>): Promise<boolean> {
  const edit = (builder: vscode.TextEditorEdit) => {
    for (const [line, margin] of margins) {
      const end = new vscode.Position(line, marginOf(editor.document.lineAt(line).text).length);
      // A replacement could leave the margin selected.
      builder.delete(new vscode.Range(end.with({ character: 0 }), end));
      builder.insert(end, margin);
    }
  };
  return Promise.resolve(editor.edit(edit, { undoStopBefore: false, undoStopAfter: false })).catch(() => false);
}

function isWanted(document: vscode.TextDocument): boolean {
  return ["ada", "gpr"].includes(document.languageId) && editorSetting(document, "autoIndent") === "full";
}

function editorSetting(document: vscode.TextDocument, key: string): unknown {
  return vscode.workspace.getConfiguration("editor", document).get(key);
}
