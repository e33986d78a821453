// What the extension adds to the server's suggestions: snippets, and an Enter that still ends the line.
import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient";
import snippets from "../snippets/ada.json";
import { Kind, Nesting } from "./nesting";

const DECLARATIVE: readonly (Kind | undefined)[] = ["declarations", "generic", undefined];
const END_LINES = new Set("begin declare do else exception generic is loop private record select then".split(" "));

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
    return candidates.filter(([, { description }]) => description === wanted).map(snippetItem);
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
 * VS Code filters a complete list at each key. For an incomplete one it asks again, and until the answer comes Enter
 * accepts from the old list. So the list counts as complete on the way to a word that often ends a line.
 */
export const provideCompletionItem: Middleware["provideCompletionItem"] = async (document, position, ...rest) => {
  const typed = /[\p{L}\d_]*$/u.exec(document.lineAt(position).text.slice(0, position.character))![0];
  const [context, token, next] = rest;
  const list = await next(document, position, context, token);
  if (typed && list && "items" in list) {
    const labels = list.items.map(({ label }) => (typeof label === "string" ? label : label.label));
    list.isIncomplete &&= !labels.some((label) => END_LINES.has(label) && label.startsWith(typed));
  }
  return list;
};
