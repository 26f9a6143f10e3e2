import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { openTerminal } from "../support/terminal.ts";
import type { User } from "../support/user.ts";

const BASH_COMPLETION = "/usr/share/bash-completion/bash_completion";

/** Each shell as a user has it: the rc file sets a plain prompt, and nothing else. */
export const SHELLS = [
  { name: "bash", shell: "bash", program: "bash", start: "bash", rc: ".bashrc", setUp: "PS1='ready> ' HISTFILE=" },
  {
    name: "bash with bash-completion",
    shell: "bash",
    program: "bash",
    start: "bash",
    rc: ".bashrc",
    setUp: `PS1='ready> ' HISTFILE=\nif [ -f ${BASH_COMPLETION} ]; then . ${BASH_COMPLETION}; fi`,
  },
  {
    name: "zsh",
    shell: "zsh",
    program: "zsh",
    start: "zsh",
    rc: ".zshrc",
    setUp: "PS1='ready> '\nbindkey -e\nautoload -Uz compinit\ncompinit -u",
  },
  {
    name: "fish",
    shell: "fish",
    program: "fish",
    start: "fish",
    rc: ".config/fish/config.fish",
    setUp: "function fish_prompt; echo 'ready> '; end\nset fish_greeting\nset fish_autosuggestion_enabled 0",
  },
  {
    name: "elvish",
    shell: "elvish",
    program: "elvish",
    // The history daemon would outlive the test, so its socket is one that cannot be made.
    start: "elvish -sock /dev/null/none -db /dev/null/none",
    rc: ".config/elvish/rc.elv",
    setUp: "set edit:prompt = { put 'ready> ' }\nset edit:rprompt = { }",
  },
  {
    name: "nushell",
    shell: "nushell",
    program: "nu",
    start: "nu --no-history",
    rc: ".config/nushell/config.nu",
    setUp:
      "$env.config.show_banner = false\n$env.PROMPT_COMMAND = 'ready'\n$env.PROMPT_INDICATOR = '> '\n$env.PROMPT_COMMAND_RIGHT = ''",
  },
  {
    name: "powershell",
    shell: "powershell",
    program: "pwsh",
    start: "pwsh -NoLogo",
    rc: ".config/powershell/Microsoft.PowerShell_profile.ps1",
    setUp:
      "function prompt { 'ready> ' }\nSet-PSReadLineOption -PredictionSource None\nSet-PSReadLineKeyHandler Tab MenuComplete",
  },
];

export type RealShell = (typeof SHELLS)[number];

/** A line of shell that records the arguments that a stand-in got. */
export const recordArguments = (user: User) =>
  `line=; for word; do line="$line[$word]"; done; printf '%s\\n' "$line" >>'${join(user.home, "ran")}'`;

/** Starts a shell in a real terminal. */
export async function startShell(user: User, { start }: RealShell) {
  // Without this folder, fish starts to parse every man page in the background.
  user.write(".local/share/fish/generated_completions/.keep", "");
  const terminal = openTerminal(user, { shell: start, env: { XDG_CONFIG_HOME: join(user.home, ".config") } });
  const log = join(user.home, "ran");
  const runs = () => (existsSync(log) ? readFileSync(log, "utf8").split("\n").slice(0, -1) : []);
  const prompt = () => terminal.shows(/ready>\s*$/);
  await prompt();

  /** Presses Enter, and returns the arguments that the stand-in got. */
  async function run() {
    const before = runs().length;
    // Where Tab opened a menu, the first Enter only closes it. One too many does nothing.
    await vi.waitFor(
      async () => {
        terminal.press("Enter");
        await expect.poll(runs, { timeout: 1000, interval: 20, message: terminal.screen() }).toHaveLength(before + 1);
      },
      { timeout: 20_000 },
    );
    await prompt();
    return runs().at(-1);
  }

  return {
    ...terminal,
    runs,
    prompt,
    run,
    /** Types a line, presses Tab and Enter, and returns the arguments that the stand-in got. */
    complete(line: string) {
      terminal.type(line);
      terminal.press("Tab");
      return run();
    },
  };
}
