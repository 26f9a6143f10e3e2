import type { Definer } from "./shared.ts";

export const defineExplaining: Definer = () => {};
