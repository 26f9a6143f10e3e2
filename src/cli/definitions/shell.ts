import { Argument, type Command, Option } from "commander";
import { SHELLS } from "../../completion/shells.ts";
import { type Definer, depthOption } from "./shared.ts";

export const defineShell: Definer = (program, lazily) => {
  withInstalling(program.command("completions"))
    .description("print or install Tab completion for helpv itself")
    .addArgument(shellArgument(SHELLS))
    .option("--force", "replace a completion that helpv did not write")
    .action(lazily(async () => (await import("../commands/completions.ts")).completions));
};

export const defineGenerateCompletion: Definer = (generate, lazily) => {
  withInstalling(generate.command("completion"))
    .description("write a standalone Tab completion script for a tool")
    .addArgument(shellArgument(SHELLS))
    .argument("<tool>", "the tool to complete")
    .addOption(new Option("-o, --output <file>", "write to this file").conflicts(["install", "uninstall"]))
    .option("--force", "overwrite the file, or displace the tool's own completion")
    .addOption(depthOption())
    .action(lazily(async () => (await import("../commands/generate-completion.ts")).generateCompletion));
};

function withInstalling(command: Command): Command {
  return command
    .addOption(new Option("--install", "put the script where the shell loads it").conflicts("uninstall"))
    .option("--uninstall", "undo --install")
    .option("--path <file>", "install to this file, in place of the usual one");
}

/** The help and Tab show the choices, but the handler checks the word, since it also takes `pwsh` or `/bin/zsh`. */
function shellArgument(shells: readonly string[]): Argument {
  return new Argument("<shell>", "the shell").choices(shells).argParser((word) => word);
}
