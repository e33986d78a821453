// Where a line belongs, and which lines a change puts in question. Knows nothing of VS Code.
import { marginOf, Nesting } from "./nesting";

/** These stand on a line of their own, so no later key would place them. */
const ALONE = /^\s*(begin|else|exception|private|BEGIN|ELSE|EXCEPTION|PRIVATE)$/;
const OUTDENTED = /^\s*(begin|else|elsif|end|exception|or|private|when|is|then|loop|do|procedure|function|package)\b/i;
const WORDS = /^\s*([\p{L}\d_]*)\s*(\p{L}*)/u;

/** The margin for the last of these lines, or none if the writer knows best. `step` is one level. */
export function marginFor(lines: readonly string[], step: string): string | undefined {
  const nesting = new Nesting(lines.slice(0, -1));
  const [, word = "", next = ""] = WORDS.exec(lines.at(-1)?.toLowerCase() ?? "") ?? [];
  const { item, innermost: construct } = nesting;
  if (word === "end") {
    return nesting.closedBy(next)?.margin;
  }
  if (item) {
    const endsHeading = ["then", "loop", "do"].includes(word) || (word === "is" && !/^(sub)?type$/.test(item.words[0]!));
    if (endsHeading && nesting.brackets.length === 0) {
      return item.margin;
    }
    // Styles differ, so only Enter proposes a margin: `or else` must not undo one that the writer then made.
    return OUTDENTED.test(word) ? undefined : continuation(nesting, lines, step);
  }
  if (!construct) {
    return nesting.line < 0 ? undefined : nesting.outermostMargin;
  }
  const inner = construct.inner ?? (construct.alternative ?? construct.margin) + step;
  switch (word) {
    case "begin":
      return construct.kind === "declarations" ? construct.margin : inner;
    case "else":
    case "elsif":
    case "exception":
    case "or":
    case "private":
    case "then":
      return construct.margin;
    case "when":
      return construct.alternative ?? construct.margin + step;
    case "procedure":
    case "function":
    case "package":
      return construct.kind === "generic" ? construct.margin : inner;
    default:
      return inner;
  }
}

/** For the line after an open bracket's, or the second line of an item. Later ones keep the margin. */
function continuation({ item, brackets, line }: Nesting, lines: readonly string[], step: string): string | undefined {
  const bracket = brackets.at(-1);
  if ((bracket ?? item)?.line !== line) {
    return undefined;
  }
  const text = lines[line]!;
  const margin = marginOf(text);
  if (!bracket) {
    return margin + (step === "   " ? "  " : step); // as GNAT's style has it
  }
  const endsLine = /^\s*(--.*)?$/.test(text.slice(bracket.column + 1));
  return margin + (endsLine ? step : " ".repeat(bracket.column + 1 - margin.length));
}

/** Whether typing `typed` after `before`, the start of its line, has just settled the line's first word. */
export function settlesLine(before: string, typed: string): boolean {
  if (!/^\s*\p{L}*$/u.test(before) || !(before + typed).trim()) {
    return false;
  }
  // Not at the `d` of `end`: moving the line would close the suggestion of the right ending.
  const isComplete = /\S\W/.test(before + typed) && OUTDENTED.test(before + typed);
  // A word that was moved goes back if it grows into a name, such as `begin_frame`.
  return isComplete || ALONE.test(before + typed) || ALONE.test(before);
}

/** Whether Enter has just completed the line's first word. */
export function endsWithFirstWord(line: string): boolean {
  return /^\s*\p{L}+$/u.test(line) && OUTDENTED.test(line);
}
