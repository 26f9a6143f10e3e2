import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { Env } from "../config/folders.ts";
import { dropControls } from "../sources/clean.ts";
import { locateProgram, namesIn, pathFolders } from "../sources/locate.ts";
import type { Definition } from "./entry.ts";

/** The programs on the PATH, from its last folder to its first, as a later definition wins. None is run. */
export function listBinaries(env: Env, summaries: Map<string, string>): Definition[] {
  const seen = new Set<string>();
  // /bin is often a link to /usr/bin, and a program does not shadow itself.
  const folders = pathFolders(env).filter((folder) => namesIn(folder).length > 0 && isNew(seen, realpathSync(folder)));
  return folders.reverse().flatMap((folder) =>
    namesIn(folder).flatMap((name): Definition[] => {
      const path = join(folder, name);
      if (dropControls(path) !== path || /\s/.test(name) || !locateProgram(path, env)) return [];
      return [{ kind: "binary", name, definition: path, description: summaries.get(name) ?? "", origin: "path" }];
    }),
  );
}

function isNew(seen: Set<string>, path: string): boolean {
  return seen.size < seen.add(path).size;
}
