// The settings that the server is given.
import * as vscode from "vscode";

const SERVER_SETTINGS = [
  "includeDirs",
  "projectFile",
  "scenarioVariables",
  "std",
  "target",
  "runtime",
  "encoding",
  "strict",
  "disabledCodes",
  "checkClosedFiles",
] as const;

type Key = (typeof SERVER_SETTINGS)[number];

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

/** What the server is given for a folder. */
export function folderSetting(folder: vscode.Uri, key: Key): unknown {
  return serverSettings(folder)[key];
}

/** `undefined` takes the folder's choice back. */
export function setFolderSetting(folder: vscode.Uri, key: Key, value: unknown): Thenable<void> {
  const target = vscode.ConfigurationTarget.WorkspaceFolder;
  return vscode.workspace.getConfiguration("adalens", folder).update(key, value, target);
}

/** These hold until the server has asked for each folder's own. */
export function initialSettings(): Record<string, unknown> {
  return serverSettings(vscode.workspace.workspaceFolders?.[0]?.uri);
}

/** The server registers for changes to our own settings, and does not know of these. */
export function affectsBorrowedSettings(change: vscode.ConfigurationChangeEvent): boolean {
  return Object.values(ADACORE_SETTINGS).some((key) => change.affectsConfiguration(`ada.${key}`));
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
