// What the status item says. Knows nothing of VS Code.

const LONGEST_NAME = 32;

export interface ScenarioVariable {
  readonly name: string;
  readonly value: string;
  readonly origin: "setting" | "project" | "environment" | "default" | "guess";
  /** Empty if it has no type. */
  readonly values: readonly string[];
}

/** The server's answer to `adalens/project`: what a file is checked with. */
export interface Account {
  readonly project: string | null;
  readonly projectFile: string | null;
  readonly reason: string;
  readonly scenario: readonly ScenarioVariable[];
  readonly target: string;
  readonly runtime: string;
  readonly edition: number;
  readonly missing: readonly { readonly kind: string; readonly name: string; readonly remedy: string }[];
  readonly guesses: readonly string[];
  readonly problems: readonly string[];
  readonly candidates: readonly string[];
}

export type Status =
  | { readonly kind: "starting" }
  | { readonly kind: "failed"; readonly summary: string; readonly reason: string }
  | ({ readonly kind: "running" } & Account);

export interface Appearance {
  readonly text: string;
  /** Plain text, never Markdown: it holds names from the workspace. */
  readonly tooltip: string;
  readonly background?: "warning" | "error";
}

export function appearance(status: Status): Appearance {
  switch (status.kind) {
    case "starting":
      return { text: "$(loading~spin) adalens", tooltip: "adalens is starting" };
    case "failed":
      return { text: `$(error) adalens: ${status.summary}`, tooltip: status.reason, background: "error" };
    case "running":
      return running(status);
  }
}

function running(account: Account): Appearance {
  const { project, reason, scenario, target, runtime, edition, missing, guesses, problems } = account;
  const chosen = scenario.filter(({ origin }) => origin === "setting").map(({ value }) => value);
  const name = shortened(project ?? "no project") + (chosen.length > 0 ? ` (${shortened(chosen.join(", "))})` : "");
  const text = withoutIcons(`adalens: ${name} · ${shortened(runtimeLabel(runtime))}`);
  const faults = [
    ...problems.map((problem) => `Problem: ${problem}`),
    ...missing.map(({ kind, name, remedy }) => `Missing ${kind} ${name}: ${remedy}`),
  ];
  const tooltip = [
    ...faults,
    `Project: ${project ?? "none"} (${reason})`,
    ...scenario.map(({ name, value }) => `${name} = ${value}`),
    `Target: ${target}`,
    `Runtime: ${runtime}`,
    `Edition: Ada ${edition === 1995 ? 95 : edition}`,
    ...guesses.map((guess) => `Guessed: ${guess}`),
  ].join("\n");
  return faults.length > 0 ? { text: `$(warning) ${text}`, tooltip, background: "warning" } : { text, tooltip };
}

function runtimeLabel(runtime: string): string {
  return runtime === "built-in" ? "built-in runtime" : runtime;
}

/** Keeps the end, which is the part of a path that tells. */
function shortened(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME ? `…${characters.slice(1 - LONGEST_NAME).join("")}` : name;
}

/** VS Code draws `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}
