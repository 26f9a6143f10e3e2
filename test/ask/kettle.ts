import { type Script, startModelServer } from "../support/model-server.ts";
import { newUser } from "../support/user.ts";

export const KETTLE = `Usage: kettle [OPTIONS] [CUP]

Boil water for tea.

Options:
  -t, --temperature DEGREES  Stop heating at this temperature
  -k, --keep-warm            Keep the water warm after it has boiled
  -q, --quiet                Do not whistle
      --descale              Remove limescale from the element`;

export const QUESTION = "keep the water warm";
export const ANSWER = "Pass `--keep-warm` [1].\n\n```sh\nkettle --keep-warm\n```";

/** A user with one tool, and a scripted model on loopback. */
export async function withModel(...scripts: Script[]) {
  const user = newUser();
  user.tool("kettle", KETTLE);
  const server = await startModelServer(...scripts);
  Object.assign(user.env, server.env);
  const ask = (flags: string[] = [], options: Parameters<typeof user.run>[1] = {}) =>
    user.run(["ask", "--in", "kettle", "--llm", ...flags, QUESTION], options);
  const reply = async (flags: string[] = []) => JSON.parse((await ask(["--json", ...flags])).stdout);
  return { user, server, requests: server.requests, ask, reply };
}
