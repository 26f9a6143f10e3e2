import type { Definer } from "./shared.ts";

export const defineUpkeep: Definer = () => {};
