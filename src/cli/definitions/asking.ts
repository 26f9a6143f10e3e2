import { type Definer, inOption, limitOption, runHelpOption } from "./shared.ts";

export const defineAsking: Definer = (program, lazily) => {
  program
    .command("ask")
    .description("answer a question from the installed help")
    .argument("<question...>", "the question, in your own words")
    .addOption(inOption())
    .addOption(limitOption())
    .addOption(runHelpOption())
    .action(lazily(async () => (await import("../commands/ask.ts")).ask));
};
