// Finds a Python that can run the server. Knows nothing of VS Code.
import { execFile } from "node:child_process";
import * as fs from "node:fs/promises";
import * as os from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";

const OLDEST_MINOR = 11;
const NEEDED = `Python 3.${OLDEST_MINOR} or later`;
const PROBE_TIMEOUT_MS = 15_000;
const WINDOWS = process.platform === "win32";
const PROGRAM_NAME = WINDOWS ? /^(py|python3?|python3\.\d+)\.exe$/i : /^python(3(\.\d+)?)?$/;
// Python 2 runs this too, so that its version can be reported. `sys` is built in: nothing is read from a folder.
const PROBE = ["-E", "-S", "-c", "import sys; print('%d.%d.%d' % sys.version_info[:3])"];

export interface Search {
  /** The user's choice: a full path, a name on PATH, or "" for none. */
  readonly configured: string;
  /** Where to look, in order. */
  readonly folders: readonly string[];
  /** Nothing in these folders is run, unless the user gave its full path. */
  readonly untrusted: readonly string[];
  /** Outside any workspace, since shims such as pyenv's choose their program by files in the current folder. */
  readonly cwd: string;
}

export interface Python {
  readonly program: string;
  readonly version: string;
}

/** Its message says what is missing and what to do about it. */
export class NoPython extends Error {}

/** PATH, then the folders that an editor started from the desktop may lack. */
export function programFolders(): string[] {
  const usual = WINDOWS ? [] : ["/opt/homebrew/bin", "/usr/local/bin", path.join(os.homedir(), ".local", "bin")];
  return [...(process.env.PATH ?? "").split(path.delimiter), ...usual];
}

export async function findPython(search: Search): Promise<Python> {
  if (search.configured) {
    return configuredPython(search);
  }
  let tooOld: Python | undefined;
  for await (const program of programs(search, (name) => PROGRAM_NAME.test(name))) {
    const python = await probe(program, search.cwd);
    if (python && isRecent(python)) {
      return python;
    }
    tooOld ??= python;
  }
  const found = tooOld ? `but ${tooOld.program} is ${tooOld.version}` : "and found no Python on PATH";
  throw new NoPython(`adalens needs ${NEEDED}, ${found}. Install one, or set adalens.pythonPath.`);
}

async function configuredPython(search: Search): Promise<Python> {
  const fault = (what: string) => new NoPython(`adalens.pythonPath is "${search.configured}", ${what}.`);
  let program: string | undefined = search.configured.replace(/^~(?=[\\/])/, () => os.homedir());
  if (!path.isAbsolute(program)) {
    if (program !== path.basename(program)) {
      throw fault("a relative path. Give a full path, or a name on PATH");
    }
    const names = WINDOWS ? [program, `${program}.exe`] : [program];
    program = (await programs(search, (name) => names.includes(name)).next()).value;
    if (program === undefined) {
      throw fault("which is not on PATH");
    }
  }
  const python = await probe(program, search.cwd);
  if (!python) {
    throw fault(`which does not run as Python. adalens needs ${NEEDED}`);
  }
  if (!isRecent(python)) {
    throw fault(`which is Python ${python.version}. adalens needs ${NEEDED}`);
  }
  return python;
}

async function* programs(search: Search, wanted: (name: string) => boolean): AsyncGenerator<string, undefined> {
  const untrusted = await Promise.all(search.untrusted.map(realPath));
  // A relative entry of PATH, such as "." or "", means whichever folder happens to be current.
  for (const folder of new Set(search.folders.filter((entry) => path.isAbsolute(entry)))) {
    const names = await fs.readdir(folder).catch(() => []);
    for (const name of names.filter(wanted).sort(byPreference)) {
      const program = path.join(folder, name);
      const places = [await realPath(folder), await realPath(program)];
      if (!untrusted.some((root) => places.some((place) => contains(root, place)))) {
        yield program;
      }
    }
  }
}

/** The default `python3` first, then the newest. */
function byPreference(left: string, right: string): number {
  const rank = (name: string) => Number(/3\.(\d+)/.exec(name)?.[1] ?? (name.includes("3") ? 1001 : 1000));
  return rank(right) - rank(left);
}

function realPath(file: string): Promise<string> {
  return fs.realpath(file).catch(() => file);
}

function contains(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return !path.isAbsolute(relative) && relative.split(path.sep)[0] !== "..";
}

async function probe(program: string, cwd: string): Promise<Python | undefined> {
  try {
    const { stdout } = await promisify(execFile)(program, PROBE, { cwd, timeout: PROBE_TIMEOUT_MS, windowsHide: true });
    const version = /^\d+\.\d+\.\d+(?=\r?$)/m.exec(stdout)?.[0];
    return version ? { program, version } : undefined;
  } catch {
    return undefined;
  }
}

function isRecent(python: Python): boolean {
  const [major = 0, minor = 0] = python.version.split(".").map(Number);
  return major > 3 || (major === 3 && minor >= OLDEST_MINOR);
}
