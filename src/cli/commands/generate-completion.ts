import { completedName, completionScript } from "../../completion/script.ts";
import { SHELLS, shellNamed } from "../../completion/shells.ts";
import { deliverScript, type InstallFlags } from "../installing.ts";
import type { Handler } from "../session.ts";

export const generateCompletion: Handler<InstallFlags & { depth?: number }> = (session, args, flags) => {
  const [shellName = "", command = ""] = args;
  const shell = shellNamed(shellName, SHELLS);
  return deliverScript(session, { shell, tool: completedName(command) }, flags, async () => {
    const helpv = await session.helpv();
    const spec = await session.withProgress(`Reading ${command}`, (onProgress) =>
      helpv.discover([command], { depth: flags.depth, signal: session.context.signal, onProgress }),
    );
    return completionScript(shell, spec);
  });
};
