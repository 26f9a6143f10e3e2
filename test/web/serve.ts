import { onTestFinished } from "vitest";
import { startWebServer } from "../../src/web/server.ts";
import type { User } from "../support/user.ts";

/** Serves the page for this user until the test ends. */
export async function serve(user: User, { llm = false } = {}) {
  const stopper = new AbortController();
  const { url, ended } = await startWebServer(await user.workspace(), { port: 0, llm, signal: stopper.signal });
  const stop = async () => {
    stopper.abort();
    await ended;
  };
  onTestFinished(stop);
  return { url, ended, stop };
}
