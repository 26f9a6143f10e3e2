import type { Definer } from "./shared.ts";
import { defineGenerateCompletion } from "./shell.ts";

export const defineGenerating: Definer = (program, lazily) => {
  const generate = program
    .command("generate")
    .description("make completions, reference docs or a builder from a tool's help");
  defineGenerateCompletion(generate, lazily);
};
