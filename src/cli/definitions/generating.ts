import type { Definer } from "./shared.ts";

export const defineGenerating: Definer = (program) => {
  program.command("generate").description("make completions, reference docs or a builder from a tool's help");
};
