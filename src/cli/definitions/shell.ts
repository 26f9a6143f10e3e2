import type { Definer } from "./shared.ts";

export const defineShell: Definer = () => {};
