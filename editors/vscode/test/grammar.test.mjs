// Runs the grammars through the tokenizer that VS Code uses.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const wasm = createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm");
await oniguruma.loadWASM(fs.readFileSync(wasm));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    JSON.parse(fs.readFileSync(new URL(`../syntaxes/${scope.split(".")[1]}.tmLanguage.json`, import.meta.url), "utf8")),
});

/** The pieces of `text` whose innermost scope starts with `scope`. */
async function pieces(language, text, scope) {
  const grammar = await registry.loadGrammar(`source.${language}.adalens`);
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter((token) => token.scopes.at(-1).startsWith(scope))
      .map((token) => line.slice(token.startIndex, token.endIndex));
  });
}

const CASES = [
  ["ada", `C := Character'('a') & ''' & '"' & '(' & 'é';`, "string", ["'a'", "'''", `'"'`, "'('", "'é'"]],
  ["ada", `C := '["03C0"]'; V := Vector'[1, 2];`, "string", [`'["03C0"]'`]],
  ["ada", "T'Base'First + A (1)'Range + X'Access", "entity.other.attribute", ["Base", "First", "Range", "Access"]],
  ["ada", `Put ("-- ""no"" "); -- it's "so"`, "comment", [`-- it's "so"`]],
  ["ada", `Put ("a ""b""");`, "constant.character.escape", [`""`, `""`]],
  ["ada", `S := "unfinished\nreturn;`, "keyword.control", ["return"]],
  ["ada", "16#FF_FF# + 2#1.1#E+4 + 1_0.5e-3 + X1", "constant.numeric", ["16#FF_FF#", "2#1.1#E+4", "1_0.5e-3"]],
  ["ada", "1..10", "constant.numeric", ["1", "10"]],
  ["ada", "IF End_Of_File OR ELSE Éif THEN", "keyword.control", ["IF", "THEN"]],
  ["ada", `procedure P.Größe; function "+" (L : T) return T;`, "entity.name.function", ["P.Größe", `"+"`]],
  ["ada", "type F is access function return T;", "entity.name", ["F"]],
  ["ada", "package body A.B is package Body_Parts is", "entity.name.namespace", ["A.B", "Body_Parts"]],
  ["ada", "X : Long_Float; Y : Wide_Wide_String; Z : My_Integer;", "support.type", ["Long_Float", "Wide_Wide_String"]],
  ["ada", "#if Debug then\npragma Assert (X);\n#end if;", "keyword.control.directive", ["#if", "pragma", "#end if"]],
  ["gpr", `for Main use Common'Main & "a--b"; -- c`, "entity.other.attribute", ["Main", "Main"]],
  ["gpr", `Mode := external ("A--B"); -- c`, "comment", ["-- c"]],
  ["gpr", "library project A.B extends all", "entity.name", ["A.B"]],
];
for (const [language, text, scope, expected] of CASES) {
  test(`${language}: ${scope} in ${JSON.stringify(text)}`, async () => {
    assert.deepEqual(await pieces(language, text, scope), expected);
  });
}

test("every reserved word of Ada 2022 is highlighted", async () => {
  const reserved = `abort abs abstract accept access aliased all and array at begin body case constant declare delay
    delta digits do else elsif end entry exception exit for function generic goto if in interface is limited loop mod
    new not null of or others out overriding package parallel pragma private procedure protected raise range record rem
    renames requeue return reverse select separate some subtype synchronized tagged task terminate then type until use
    when while with xor`.split(/\s+/);
  assert.equal(reserved.length, 74);
  assert.deepEqual(await pieces("ada", reserved.join("\n"), "source"), []);
});
