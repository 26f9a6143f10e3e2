import { newUser } from "../support/user.ts";

/** A user with an rc file. Unless a test asks for them, the live shell and the machine's programs are left out. */
export function userWith(rc: string, { shell = "bash", sources = "snapshot = false\nbinaries = false" } = {}) {
  const user = newUser();
  user.env.SHELL = shell;
  user.config(`[sources]\n${sources}`);
  const rcFile = user.write(`.${shell}rc`, rc);
  return {
    ...user,
    rcFile,
    rebuild: () => user.run(["catalog", "rebuild"]),
    entries: async (...args: string[]) => (await user.json(["catalog", ...args])).entries,
  };
}
