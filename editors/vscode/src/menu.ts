// The menu behind the status item. A choice is written to the folder's settings, from where the server takes it.
import * as path from "node:path";
import * as vscode from "vscode";
import { folderSetting, setFolderSetting } from "./settings";
import { Account, ScenarioVariable, withoutIcons } from "./status";

const TARGETS = ["arm-eabi", "riscv32-elf", "riscv64-elf", "avr-elf", "aarch64-linux", "x86_64-linux", "x86_64-windows"];
const ORIGINS: Record<ScenarioVariable["origin"], string> = {
  setting: "your choice",
  project: "set by the project",
  environment: "from the environment",
  default: "the default",
  guess: "a guess",
};

interface Entry extends vscode.QuickPickItem {
  readonly run?: () => unknown;
}

const COMMANDS: Entry[] = [
  { label: "Server", kind: vscode.QuickPickItemKind.Separator },
  command("$(output) Show Log", "adalens.showLog"),
  command("$(debug-restart) Restart Server", "adalens.restart"),
  command("$(gear) Open Settings", "workbench.action.openSettings", "@ext:adalens.adalens"),
];

/** Only a workspace folder has somewhere to keep a choice. */
export function showMenu(account: Account | undefined, file: vscode.Uri | undefined): Promise<void> {
  const folder = (file && vscode.workspace.getWorkspaceFolder(file)) ?? vscode.workspace.workspaceFolders?.[0];
  return pick("adalens", [...(account && folder ? choices(account, folder.uri) : []), ...COMMANDS]);
}

function choices(account: Account, folder: vscode.Uri): Entry[] {
  return [
    {
      label: `$(project) Project: ${withoutIcons(account.project ?? "none")}`,
      description: withoutIcons(account.reason),
      run: () => pickProject(account, folder),
    },
    { label: `$(chip) Target: ${withoutIcons(account.target)}`, run: () => pickTarget(account, folder) },
    { label: "Scenario", kind: vscode.QuickPickItemKind.Separator },
    ...account.scenario.map((variable) => ({
      label: `$(symbol-variable) ${withoutIcons(`${variable.name} = ${variable.value}`)}`,
      description: ORIGINS[variable.origin],
      run: () => pickValue(variable, folder),
    })),
  ];
}

function pickProject({ candidates, projectFile }: Account, folder: vscode.Uri): Promise<void> {
  const set = (value?: string) => setFolderSetting(folder, "projectFile", value);
  const named = (file: string) => path.relative(folder.fsPath, file).replaceAll(path.sep, "/");
  return pick("The project for this folder", [
    ...values(candidates.map(named), projectFile && named(projectFile), set),
    { label: "$(discard) Automatic", description: "each file in the project that owns it", run: () => set() },
  ]);
}

function pickTarget({ target }: Account, folder: vscode.Uri): Promise<void> {
  const set = (value?: string) => setFolderSetting(folder, "target", value);
  return pick("The machine that the program is for", [
    ...values([...new Set([target, ...TARGETS])], target, set),
    anotherValue("The target, as gprbuild names it", target, set),
    { label: "$(discard) Automatic", description: "as the project says, or else this machine", run: () => set() },
  ]);
}

function pickValue({ name, value, values: allowed }: ScenarioVariable, folder: vscode.Uri): Promise<void> {
  const set = (chosen?: string) => {
    const all = Object.entries({ ...(folderSetting(folder, "scenarioVariables") as object), [name]: chosen });
    const kept = all.filter(([, each]) => each !== undefined);
    return setFolderSetting(folder, "scenarioVariables", kept.length > 0 ? Object.fromEntries(kept) : undefined);
  };
  return pick(name, [
    ...(allowed.length > 0 ? values(allowed, value, set) : [anotherValue(name, value, set)]),
    { label: "$(discard) Automatic", description: "from the environment, or else the default", run: () => set() },
  ]);
}

function values(all: readonly string[], current: string | null, set: (value: string) => unknown): Entry[] {
  return all.map((value) => ({
    label: `$(${value === current ? "check" : "blank"}) ${withoutIcons(value)}`,
    run: () => set(value),
  }));
}

function anotherValue(title: string, value: string, set: (value: string) => unknown): Entry {
  const run = async () => {
    const typed = await vscode.window.showInputBox({ title, value });
    return typed === undefined || set(typed);
  };
  return { label: "$(edit) Type a value…", run };
}

function command(label: string, name: string, ...args: unknown[]): Entry {
  return { label, run: () => vscode.commands.executeCommand(name, ...args) };
}

async function pick(placeHolder: string, entries: Entry[]): Promise<void> {
  await (await vscode.window.showQuickPick(entries, { placeHolder }))?.run?.();
}
