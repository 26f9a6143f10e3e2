import { accessSync, constants, readdirSync, realpathSync, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";
import type { Env } from "../config/folders.ts";

/** The PATH without its relative entries, which would let the current folder choose what runs. */
export function pathFolders(env: Env): string[] {
  return [...new Set((env.PATH ?? env.Path ?? "").split(delimiter).filter((folder) => isAbsolute(folder)))];
}

/** Where a program is, from its name or an absolute path. Runs nothing. */
export function locateProgram(name: string, env: Env): string | undefined {
  if (name.includes("\0") || name === "") return undefined;
  if (/[\\/]/.test(name)) return isAbsolute(name) && isProgram(name) ? name : undefined;
  const endings = env.PATHEXT ? env.PATHEXT.split(";") : [""];
  for (const folder of pathFolders(env)) {
    for (const ending of endings) if (isProgram(join(folder, name + ending))) return join(folder, name + ending);
  }
  return undefined;
}

/** The names in the PATH's folders, sorted. It only lists folders, so it is quick and runs nothing. */
export function programNames(env: Env): string[] {
  const names = pathFolders(env).flatMap((folder) => namesIn(folder).filter((name) => /^[\w[][\w.+@:-]*$/.test(name)));
  return [...new Set(names)].sort();
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** Changes whenever the file, or what its links lead to, is replaced. */
export function fileStamp(file: string): string {
  try {
    const { size, mtimeMs, ctimeMs } = statSync(file);
    return `${realpathSync.native(file)} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "missing";
  }
}

export function exists(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

function isProgram(file: string): boolean {
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
