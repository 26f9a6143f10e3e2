import { Option } from "commander";
import { type Definer, wholeNumber } from "./shared.ts";

export const defineWeb: Definer = (program, lazily) => {
  program
    .command("web")
    .description("browse, ask and explain in a local web page")
    .addOption(
      new Option("--port <n>", "the port on 127.0.0.1; by default any free one").argParser(wholeNumber(0, 65_535)),
    )
    .option("--no-open", "print the address without opening a browser")
    .option("--llm", "have the model answer the page's questions")
    .option("--no-llm", "answer offline, whatever the config says")
    .action(lazily(async () => (await import("../commands/web.ts")).web));
};
