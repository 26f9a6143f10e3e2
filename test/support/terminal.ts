import { join } from "node:path";
import { execaSync } from "execa";
import { expect, onTestFinished, vi } from "vitest";
import { BIN, type User } from "./user.ts";

let terminals = 0;

/** A real terminal, in tmux, with a shell in which `helpv` is the built bundle. */
export function openTerminal(
  user: User,
  { shell = "bash --norc --noprofile", columns = 80, rows = 24, env = {} } = {},
) {
  user.write("bin/helpv", `#!/bin/sh\nexec '${process.execPath}' '${BIN}' "$@"\n`, 0o755);
  const socket = join(user.home, `tmux-${terminals++}`);
  const options = {
    cwd: user.cwd,
    env: { ...user.env, PS1: "$ ", HISTFILE: "", SHELL: "/bin/sh", ...env },
    extendEnv: false,
  };
  const tmux = (...args: string[]) =>
    execaSync("tmux", ["-u", "-S", socket, "-f", "/dev/null", ...args], options).stdout;
  tmux("new-session", "-d", "-x", `${columns}`, "-y", `${rows}`, `exec env PS1='$ ' ${shell}`);
  onTestFinished(() => void execaSync("tmux", ["-S", socket, "kill-server"], { reject: false }));
  const screen = () => tmux("capture-pane", "-p");
  return {
    tmux,
    screen,
    /** Presses keys by their tmux names: `Enter`, `C-c`, `Tab`. */
    press: (...keys: string[]) => void tmux("send-keys", ...keys),
    type: (text: string) => void tmux("send-keys", "-l", "--", text),
    enter(line: string) {
      this.type(line);
      this.press("Enter");
    },
    /** Waits until the screen shows this, and returns the screen. */
    shows: (expected: string | RegExp) =>
      vi.waitFor(
        () => {
          const now = screen();
          expect(now).toMatch(expected);
          return now;
        },
        { timeout: 30_000, interval: 50 },
      ),
  };
}
