import { join } from "node:path";
import type { Workspace } from "../pages/workspace.ts";
import { VersionedFile } from "../store/versioned-file.ts";
import { isWatched, type Watched } from "./stamps.ts";

type Common = { name: string; description: string; isOwn: boolean; file?: string; line?: number };

export type Alias = Common & {
  kind: "alias";
  /** The text that the name is replaced with. */
  definition: string;
  /** The words of its first command, without assignments and wrappers such as `sudo`. */
  words: string[];
  /** It is one command, with no pipe or list. */
  isSimple: boolean;
};

/** An alias or function of the user's shell. A function's source is in the catalog itself. */
export type Shortcut = Alias | (Common & { kind: "function" });

type Content = { watched: Watched; shortcuts: Shortcut[] };

/** A small file beside the catalog, so that a look-up does not load every function and program. */
export function shortcutsFile({ folders }: Workspace): VersionedFile<Content> {
  return new VersionedFile(
    join(folders.data, "catalog-aliases.json"),
    1,
    (value): value is Content =>
      "watched" in value &&
      isWatched(value.watched) &&
      "shortcuts" in value &&
      Array.isArray(value.shortcuts) &&
      value.shortcuts.every(isShortcut),
  );
}

function isShortcut(value: Partial<Shortcut> | null): boolean {
  return value?.kind === "alias" ? typeof value.definition === "string" && Array.isArray(value.words) : Boolean(value);
}
