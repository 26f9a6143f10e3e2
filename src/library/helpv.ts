import type { Workspace } from "../pages/workspace.ts";
import { type Asking, asking } from "./asking.ts";
import { type Explaining, explaining } from "./explaining.ts";
import { type Generating, generating } from "./generating.ts";
import { type Reading, reading } from "./reading.ts";

/** helpv as a library. Calls throw `HelpvError`, print nothing and never exit. */
export interface Helpv extends Reading, Asking, Explaining, Generating {
  /** Releases the cache. Call it once, when you are done. */
  close(): Promise<void>;
}

/** Each method loads its own code when it is first called, so that a run pays only for what it uses. */
export function createHelpv(workspace: Workspace): Helpv {
  return {
    ...reading(workspace),
    ...asking(workspace),
    ...explaining(workspace),
    ...generating(workspace),
    close: () => workspace.cache.close(),
  };
}
