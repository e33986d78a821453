// The settings that the server is given.
import * as vscode from "vscode";

const SERVER_SETTINGS = [
  "includeDirs",
  "projectFile",
  "scenarioVariables",
  "std",
  "runtime",
  "encoding",
  "disabledCodes",
] as const;

/** Where ours is not set, AdaCore's setting of the same meaning is used, so a project set up for it just works. */
const ADACORE_SETTINGS: Partial<Record<string, string>> = {
  projectFile: "projectFile",
  scenarioVariables: "scenarioVariables",
  encoding: "defaultCharset",
};

export function serverSettings(scope: vscode.Uri | undefined): Record<string, unknown> {
  const ours = vscode.workspace.getConfiguration("adalens", scope);
  const adacore = vscode.workspace.getConfiguration("ada", scope);
  return Object.fromEntries(
    SERVER_SETTINGS.map((key) => {
      const theirs = ADACORE_SETTINGS[key];
      const borrowed = theirs && !isSet(ours, key) && isSet(adacore, theirs);
      return [key, borrowed ? adacore.get(theirs) : ours.get(key)];
    }),
  );
}

export function affectsServer(change: vscode.ConfigurationChangeEvent): boolean {
  const sections = [
    ...SERVER_SETTINGS.map((key) => `adalens.${key}`),
    ...Object.values(ADACORE_SETTINGS).map((key) => `ada.${key}`),
  ];
  return sections.some((section) => change.affectsConfiguration(section));
}

/** Its scope is "machine", so VS Code never takes it from a workspace. */
export function pythonPath(): string {
  const value = vscode.workspace.getConfiguration("adalens").get("pythonPath");
  return typeof value === "string" ? value.trim() : "";
}

function isSet(configuration: vscode.WorkspaceConfiguration, key: string): boolean {
  const values = configuration.inspect(key);
  const value = values?.workspaceFolderValue ?? values?.workspaceValue ?? values?.globalValue;
  return value !== undefined && value !== "";
}
