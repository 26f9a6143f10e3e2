import type { Workspace } from "../pages/workspace.ts";

export type Explaining = object;

export function explaining(_workspace: Workspace): Explaining {
  return {};
}
