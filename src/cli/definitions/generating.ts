import type { Definer } from "./shared.ts";

export const defineGenerating: Definer = () => {};
