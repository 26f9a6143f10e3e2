import { join } from "node:path";
import type { Workspace } from "../pages/workspace.ts";
import { VersionedFile } from "../store/versioned-file.ts";
import { type Definition, KINDS, SHELLS, type Shell } from "./entry.ts";
import type { Sources } from "./merge.ts";
import { isWatched, type Watched } from "./stamps.ts";

/** The sources are kept apart, so that the rc files can be parsed again without starting the shell. */
export type Stored = Sources & { shell: Shell; files: string[]; watched: Watched };

export function catalogFile({ folders }: Workspace): VersionedFile<Stored> {
  return new VersionedFile(join(folders.data, "catalog.json"), 1, isStored);
}

function isStored(value: Partial<Stored>): value is Stored {
  const { shell, parsed, live = [], binaries, edited, files, watched } = value;
  return (
    SHELLS.some((name) => name === shell) &&
    isWatched(watched) &&
    [edited, files].every(Array.isArray) &&
    [parsed, live, binaries].every((list) => Array.isArray(list) && list.every(isDefinition))
  );
}

function isDefinition(value: Partial<Definition> | null): boolean {
  const texts = [value?.name, value?.definition, value?.description];
  return KINDS.some((kind) => kind === value?.kind) && texts.every((text) => typeof text === "string");
}
