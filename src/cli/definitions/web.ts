import type { Definer } from "./shared.ts";

export const defineWeb: Definer = () => {};
