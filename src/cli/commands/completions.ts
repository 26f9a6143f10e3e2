import { ownCompletionScript } from "../../completion/script.ts";
import { SHELLS, shellNamed } from "../../completion/shells.ts";
import { deliverScript, type InstallFlags } from "../installing.ts";
import type { Handler } from "../session.ts";

export const completions: Handler<InstallFlags> = (session, [shellName = ""], flags) => {
  const shell = shellNamed(shellName, SHELLS);
  return deliverScript(session, { shell, tool: "helpv" }, flags, async () => ownCompletionScript(shell));
};
