// Which constructs are open at the end of some Ada or GPR text. Knows nothing of VS Code.
// The server's parser knows better, but its answer could come after the next key.

export type Kind = "generic" | "declarations" | "statements" | "handlers" | "case" | "if" | "loop" | "record" | "select";

export interface Construct {
  kind: Kind;
  /** The margin of the line that opens it. */
  readonly margin: string;
  /** The margin of its latest `when`. */
  alternative?: string;
  /** The margin of the latest item in its present part. */
  inner?: string;
}

/** A declaration, statement or heading that has begun and not ended. */
interface Item {
  readonly words: string[];
  readonly margin: string;
  readonly line: number;
}

interface Bracket {
  readonly line: number;
  readonly column: number;
}

// A tick takes the word after it, so that `X'Range` is no keyword and `T'('a')` no literal.
const TOKEN = /--.*|"[^"]*"?|(?<![\p{L}\d_)])'.'|<<.*?>>|['.]?[\p{L}\d_]+|=>|<>|\S/gu;
const NO_BODY = new Set(["new", "null", "abstract", "separate", "(", "[", "<>"]);
const AFTER_A_NAME = new Set(["for", "while", "loop", "declare", "begin", "parallel"]);
const UNITS = new Set(["procedure", "function", "package"]);
const NAMED_BY_END = new Set(["case", "if", "loop", "record", "select"]);

export function marginOf(line: string): string {
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

export class Nesting {
  readonly open: Construct[] = [];
  readonly brackets: Bracket[] = [];
  item: Item | undefined;
  /** Of the latest token. */
  line = -1;
  /** The margin of the latest item that nothing encloses. */
  outermostMargin = "";
  private margin = "";
  private startsLine = false;
  private previous = "";
  /** The heading whose `is` was the latest token: the next one tells whether a body follows. */
  private heading: Item | undefined;

  constructor(lines: readonly string[]) {
    lines.forEach((text, line) => {
      this.margin = marginOf(text);
      for (const { 0: token, index: column } of text[this.margin.length] === "#" ? [] : text.matchAll(TOKEN)) {
        if (!token.startsWith("--") && !token.startsWith("<<")) {
          this.line = line;
          this.startsLine = column === this.margin.length;
          const word = token.toLowerCase();
          this.read(word, column);
          this.previous = word;
        }
      }
    });
  }

  get innermost(): Construct | undefined {
    return this.open.at(-1);
  }

  /** What `end` closes, given the word after it. Anything inside that was left unfinished. */
  closedBy(word: string): Construct | undefined {
    return (NAMED_BY_END.has(word) && this.open.filter(({ kind }) => kind === word).at(-1)) || this.innermost;
  }

  private read(word: string, column: number): void {
    const heading = this.heading;
    this.heading = undefined;
    if (heading && NO_BODY.has(word)) {
      this.open.pop();
      this.item = heading;
    } else if (this.previous === "end") {
      const closed = this.closedBy(word);
      this.open.length = closed ? this.open.indexOf(closed) : 0;
    }
    if (word === "end") {
      // It never stands in brackets or in another item, so those lack their ends.
      this.brackets.length = 0;
      this.item = undefined;
    } else if (AFTER_A_NAME.has(word) && this.item?.words.length === 2 && this.previous === ":") {
      this.item = undefined;
    }
    if (word === ")" || word === "]") {
      this.brackets.pop();
    } else if (this.brackets.length === 0 && (this.item || !this.divides(word))) {
      this.extend((this.item ??= this.begin(word)), word);
    }
    if (word === "(" || word === "[") {
      this.brackets.push({ line: this.line, column });
    }
  }

  /** Takes a word that begins another part of the innermost construct. */
  private divides(word: string): boolean {
    const construct = this.innermost;
    if (construct && word === "begin" && construct.kind === "declarations") {
      construct.kind = "statements";
    } else if (construct && word === "exception") {
      construct.kind = "handlers";
    } else if (!construct || !["else", "or", "private"].includes(word)) {
      return false;
    }
    construct.inner = construct.alternative = undefined;
    return true;
  }

  private begin(word: string): Item {
    if (this.innermost?.kind === "generic" && UNITS.has(word)) {
      this.open.pop();
    }
    const construct = this.innermost;
    if (!construct) {
      this.outermostMargin = this.margin;
    } else if (this.startsLine && !["end", "when", "elsif", "then"].includes(word)) {
      construct.inner = this.margin;
    }
    return { words: [], margin: this.margin, line: this.line };
  }

  private extend(item: Item, word: string): void {
    item.words.push(word);
    const [first] = item.words;
    const kind = first === "end" ? undefined : this.opens(item, word);
    const endsChoice = first === "when" && word === "=>";
    const endsGuard = (first === "elsif" && this.isThen(word)) || (first === "then" && word === "abort");
    if (kind) {
      this.open.push({ kind, margin: kind === "record" && this.startsLine ? this.margin : item.margin });
      this.heading = word === "is" && kind === "declarations" ? item : undefined;
    } else if (this.innermost && (endsChoice || endsGuard)) {
      this.innermost.alternative = endsChoice ? item.margin : undefined;
      this.innermost.inner = undefined;
    }
    if (kind || endsChoice || endsGuard || word === ";") {
      this.item = undefined;
    }
  }

  private opens({ words }: Item, word: string): Kind | undefined {
    const [first = ""] = words;
    switch (word) {
      case "is":
        return first === "case" ? "case" : ["type", "subtype", "with"].includes(first) ? undefined : "declarations";
      case "with":
        return ["task", "protected"].includes(first) && words.includes("new") ? "declarations" : undefined;
      case "then":
        return first === "if" && this.isThen(word) ? "if" : undefined;
      case "record":
        return this.previous === "null" ? undefined : "record";
      case "declare":
        return "declarations";
      case "begin":
      case "do":
        return "statements";
      case "generic":
      case "loop":
      case "select":
        return word;
      default:
        return undefined;
    }
  }

  private isThen(word: string): boolean {
    return word === "then" && this.previous !== "and";
  }
}
