import type { Workspace } from "../pages/workspace.ts";

export type Generating = object;

export function generating(_workspace: Workspace): Generating {
  return {};
}
