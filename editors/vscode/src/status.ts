// What the status item says. Knows nothing of VS Code.

const LONGEST_NAME = 32;

/** The parameters of the server's `adalens/status` notification. */
export interface ProjectStatus {
  readonly project: string;
  readonly runtime: string;
  readonly problems: readonly string[];
}

export type Status =
  | { readonly kind: "starting" }
  | { readonly kind: "failed"; readonly summary: string; readonly reason: string }
  | ({ readonly kind: "running" } & ProjectStatus);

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

function running({ project, runtime, problems }: ProjectStatus): Appearance {
  const text = withoutIcons(`adalens: ${shortened(project)} · ${shortened(runtimeLabel(runtime))}`);
  const tooltip = [`Project: ${project}`, `Runtime: ${runtime}`, ...problems].join("\n");
  return problems.length > 0 ? { text: `$(warning) ${text}`, tooltip, background: "warning" } : { text, tooltip };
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
function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}
