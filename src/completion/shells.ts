import { HelpvError } from "../errors.ts";

export const SHELLS = ["bash", "zsh", "fish", "powershell", "nushell", "elvish"] as const;

/** A shell that helpv writes completion scripts for. */
export type Shell = (typeof SHELLS)[number];

export const BINDING_SHELLS = ["bash", "zsh", "fish"] as const satisfies Shell[];
export type BindingShell = (typeof BINDING_SHELLS)[number];

/** The name of each shell's program, and how its files end. */
export const SHELL_FILES: Record<Shell, { program: string; extension: string }> = {
  bash: { program: "bash", extension: "bash" },
  zsh: { program: "zsh", extension: "zsh" },
  fish: { program: "fish", extension: "fish" },
  powershell: { program: "pwsh", extension: "ps1" },
  nushell: { program: "nu", extension: "nu" },
  elvish: { program: "elvish", extension: "elv" },
};

/** Also takes the shell's program, as `$SHELL` holds it: `nu`, `/bin/zsh`. */
export function findShell(name: string): Shell | undefined {
  const word = name.toLowerCase().replace(/^.*[\\/]|\.exe$/g, "");
  return SHELLS.find((shell) => shell === word || SHELL_FILES[shell].program === word);
}

export function shellNamed<Known extends Shell>(name: string, known: readonly Known[]): Known {
  const shell = known.find((one) => one === findShell(name));
  if (shell) return shell;
  throw new HelpvError("usage", `There is no script for the shell "${name}".`, `Name one of ${known.join(", ")}.`);
}
