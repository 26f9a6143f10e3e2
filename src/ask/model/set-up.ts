import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { readConfigText } from "../../config/load.ts";
import { parseSettings } from "../../config/parse.ts";
import type { Settings } from "../../config/schema.ts";
import { HelpvError, messageOf } from "../../errors.ts";
import type { Workspace } from "../../pages/workspace.ts";
import { complete } from "./complete.ts";
import { withLlmSettings } from "./config-text.ts";

/** A key that is present and undefined is removed from the config. */
export type LlmChanges = Partial<Settings["llm"]>;

/** Sends one short request with the changes applied, and returns the reply. It saves nothing. */
export function tryModel(workspace: Workspace, changes: LlmChanges, signal: AbortSignal): Promise<string> {
  const { settings } = changedConfig(workspace.configFile, changes);
  const messages = [{ role: "user" as const, content: "Reply with the one word: ready" }];
  return complete({ ...workspace, settings }, messages, { refresh: true, signal });
}

export async function saveModel(file: string, changes: LlmChanges): Promise<void> {
  const { text, settings } = changedConfig(file, changes);
  try {
    const hasCrlf = existsSync(file) && readFileSync(file, "latin1").includes("\r\n");
    mkdirSync(dirname(file), { recursive: true });
    await writeFileAtomic(
      file,
      hasCrlf ? text.replaceAll("\n", "\r\n") : text,
      settings.llm.api_key ? { mode: 0o600 } : {},
    );
  } catch (error) {
    throw new HelpvError("io", `Cannot write ${file}: ${messageOf(error)}.`, "Check the folder and its permissions.");
  }
}

function changedConfig(file: string, changes: LlmChanges): { text: string; settings: Settings } {
  const before = readConfigText(file, false) ?? "";
  // The file may have been broken since this run read it.
  parseSettings(before, file);
  const text = withLlmSettings(before, changes);
  return { text, settings: parseSettings(text, file) };
}
