// What the extension adds to the server's suggestions: snippets, and an Enter that still ends the line.
import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient";
import snippets from "../snippets/ada.json";
import { Kind, Nesting } from "./nesting";

const DECLARATIVE: readonly (Kind | undefined)[] = ["declarations", "generic", undefined];
const ENDS_LINE = /(?<=^|[\s)])(begin|declare|do|else|exception|generic|is|loop|private|record|select|then)$/;

/** The snippets have no prefix, or VS Code would offer them anywhere, and Enter after `for ... loop` could take one. */
export const snippetProvider: vscode.CompletionItemProvider = {
  provideCompletionItems(document, position) {
    const line = document.lineAt(position).text;
    const word = line.trim().toLowerCase();
    const candidates = Object.entries(snippets).filter(([label]) => label.startsWith(word));
    if (position.character < line.trimEnd().length || candidates.length === 0) {
      return [];
    }
    const nesting = new Nesting(document.getText(new vscode.Range(0, 0, position.line, 0)).split("\n"));
    const kind = nesting.innermost?.kind;
    if (nesting.item || kind === "record") {
      return [];
    }
    const wanted = DECLARATIVE.includes(kind) ? "Declaration" : "Statement";
    const items = candidates.filter(([, { description }]) => description === wanted).map(snippetItem);
    return new vscode.CompletionList(ENDS_LINE.test(word) ? [] : items, true);
  },
};

function snippetItem([label, { body }]: [string, { body: string[] }]): vscode.CompletionItem {
  const item = new vscode.CompletionItem(label, vscode.CompletionItemKind.Snippet);
  item.insertText = new vscode.SnippetString(body.join("\n"));
  item.filterText = label.split(" ")[0];
  item.sortText = `~${Object.keys(snippets).indexOf(label).toString().padStart(2, "0")}`; // after the server's
  return item;
}

/**
 * While VS Code waits for a longer word's list, Enter accepts from the last one. So a word that often ends a line is
 * answered at once, as itself.
 */
export const provideCompletionItem: Middleware["provideCompletionItem"] = (document, position, context, token, next) => {
  const word = ENDS_LINE.exec(document.lineAt(position).text.slice(0, position.character))?.[0];
  if (word && context.triggerKind === vscode.CompletionTriggerKind.TriggerForIncompleteCompletions) {
    return new vscode.CompletionList([new vscode.CompletionItem(word, vscode.CompletionItemKind.Keyword)], true);
  }
  return next(document, position, context, token);
};
