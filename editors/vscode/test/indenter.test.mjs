// The indenter against a stand-in for VS Code, where a test decides which keys overtake an edit.
import assert from "node:assert/strict";
import Module, { createRequire } from "node:module";
import { test } from "node:test";
import { setImmediate as tick } from "node:timers/promises";

class Position {
  constructor(line, character) {
    Object.assign(this, { line, character });
  }
  with({ character }) {
    return new Position(this.line, character);
  }
}

class Range {
  constructor(...ends) {
    const [a, b, c, d] = ends;
    [this.start, this.end] = ends.length === 2 ? ends : [new Position(a, b), new Position(c, d)];
    this.isSingleLine = this.start.line === this.end.line;
  }
}

class Editor {
  text = "";
  version = 0;
  document = this;
  languageId = "ada";
  selections = [{}];
  options = { insertSpaces: true, tabSize: 3 };
  #waiting = [];

  #offset({ line, character }) {
    return this.text.split("\n").slice(0, line).reduce((sum, each) => sum + each.length + 1, character);
  }
  getText({ start, end }) {
    return this.text.slice(this.#offset(start), this.#offset(end));
  }
  lineAt(line) {
    const text = this.text.split("\n")[line];
    return { text, isEmptyOrWhitespace: !text.trim() };
  }
  /** The last in the text comes first. */
  change(contentChanges, reason) {
    for (const { range, text } of contentChanges) {
      this.text = this.text.slice(0, this.#offset(range.start)) + text + this.text.slice(this.#offset(range.end));
    }
    this.version += 1;
    vscode.changed({ document: this, contentChanges, reason });
  }
  edit(build) {
    const [changes, version] = [[], this.version];
    const add = (range, text = "") => changes.push({ range, text });
    build({ delete: add, insert: (at, text) => add(new Range(at, at), text) });
    changes.sort(({ range: a }, { range: b }) => b.start.line - a.start.line || b.start.character - a.start.character);
    const apply = () => version === this.version && (this.change(changes), true);
    return new Promise((resolve) => this.#waiting.push(() => resolve(apply())));
  }
  async catchUp() {
    while (this.#waiting.length > 0) {
      this.#waiting.shift()();
      await tick();
    }
  }
  /** At the end of a line, by default the last. Enter keeps the margin. */
  key(key, line = this.text.split("\n").length - 1, reason = undefined) {
    const { text } = this.lineAt(line);
    const at = new Position(line, text.length);
    this.change([{ range: new Range(at, at), text: key === "\n" ? key + /^ */.exec(text)[0] : key }], reason);
  }
}

const vscode = {
  Position,
  Range,
  window: {},
  workspace: {
    onDidChangeTextDocument: (listener) => (vscode.changed = listener),
    getConfiguration: () => new Map(Object.entries({ autoIndent: "full", trimAutoWhitespace: true })),
  },
};
const load = Module._load;
Module._load = (name, ...rest) => (name === "vscode" ? vscode : load(name, ...rest));
const { Indenter } = createRequire(import.meta.url)("../build/indenter.js");

/** The editor's edits arrive after each `lag` keys. */
async function typed(keys, lag) {
  const editor = (vscode.window.activeTextEditor = new Editor());
  new Indenter();
  for (const [index, key] of [...keys].entries()) {
    editor.key(key);
    await ((index + 1) % lag === 0 && editor.catchUp());
  }
  return editor;
}

const TEXT = `procedure P is
begin
   case X is
      when 1 =>
         else_where;

      when 2 =>
         null;
   end case;
end P;
`;

for (const lag of [1, 7, Infinity]) {
  test(`every line is placed when edits lag by ${lag} keys`, async () => {
    const editor = await typed(TEXT.replace(/^ +/gm, ""), lag);
    await editor.catchUp();
    assert.equal(editor.text, TEXT);
  });
}

test("a line stays owed when another is added above it", async () => {
  const editor = await typed("null;\nloop\nexit;", Infinity);
  editor.key("\n", 0);
  await editor.catchUp();
  assert.equal(editor.text, "null;\n\nloop\n   exit;");
});

test("a margin that the writer makes is kept, and undo moves nothing", async () => {
  const editor = await typed("loop\n exit;", Infinity);
  await editor.catchUp();
  editor.key("\n", 1, "undo");
  await editor.catchUp();
  assert.equal(editor.text, "loop\n exit;\n ");
});
