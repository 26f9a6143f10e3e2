import { bindingsScript } from "../../completion/keys/script.ts";
import { BINDING_SHELLS, shellNamed } from "../../completion/shells.ts";
import type { Handler } from "../session.ts";

export const init: Handler = async (session, [shellName = ""]) => {
  const shell = shellNamed(shellName, BINDING_SHELLS);
  const { bindings } = (await session.workspace()).settings;
  const script = bindingsScript(shell, bindings);
  await session.show({ shell, bindings, script }, () => script.trimEnd());
  return 0;
};
