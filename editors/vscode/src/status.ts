// What the status item says. Knows nothing of VS Code.

/** The parameters of the server's `adalens/status` notification. */
export interface ProjectStatus {
  readonly project: string | null;
  readonly runtime: string | null;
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
  const names = withoutIcons(`${projectName(project)} · ${runtimeName(runtime)}`);
  const tooltip = [`Project: ${project ?? "none"}`, `Runtime: ${runtime ?? "built-in"}`, ...problems].join("\n");
  return problems.length > 0
    ? { text: `$(warning) adalens: ${names}`, tooltip, background: "warning" }
    : { text: `adalens: ${names}`, tooltip };
}

function projectName(project: string | null): string {
  return project?.split(/[\\/]/).at(-1) || "no project";
}

function runtimeName(runtime: string | null): string {
  return runtime ?? "built-in runtime";
}

/** VS Code draws `$(name)` as an icon. */
function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}
