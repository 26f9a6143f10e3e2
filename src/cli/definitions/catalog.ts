import type { Definer } from "./shared.ts";

export const defineCatalog: Definer = () => {};
