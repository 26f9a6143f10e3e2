import { input, password, select } from "@inquirer/prompts";
import { HOSTED_MODEL } from "../../ask/model/model.ts";
import { type LlmChanges, saveModel, tryModel } from "../../ask/model/set-up.ts";
import { isHttpUrl } from "../../config/sections/llm.ts";
import { HelpvError, hasCode } from "../../errors.ts";
import type { Workspace } from "../../pages/workspace.ts";
import { truncate } from "../../render/layout.ts";
import { locateProgram } from "../../sources/locate.ts";
import type { Handler, Session } from "../session.ts";

type Streams = Parameters<typeof input>[1];

const PROVIDERS = [
  {
    value: "server",
    name: "A server of your choice",
    description: "Ollama, llama.cpp, LM Studio, or any OpenAI-compatible one",
  },
  { value: "openai", name: "OpenAI", description: "Needs a key" },
  { value: "azure", name: "Azure OpenAI", description: "Needs your resource's address, a deployment and a key" },
  { value: "program", name: "A program", description: "Reads the prompt on stdin, such as: claude -p" },
] as const;

// What one provider needs must not linger when another is chosen.
const CLEARED: LlmChanges = {
  command: undefined,
  base_url: undefined,
  model: undefined,
  api_key: undefined,
  api_key_env: undefined,
};

export const configLlm: Handler = async (session) => {
  const workspace = await session.workspace();
  if (!session.isInteractive) {
    throw new HelpvError(
      "usage",
      "`helpv config llm` asks questions, so it needs a terminal.",
      `In a script, set OPENAI_BASE_URL and HELPV_MODEL, or write [llm] in ${workspace.configFile}.`,
    );
  }
  const { stdin, stderr, signal } = session.context;
  const changes = await askForModel(workspace, { input: stdin, output: stderr, signal }).catch((error: unknown) => {
    const isCancel = error instanceof Error && /^(Exit|Abort)PromptError$/.test(error.name);
    throw isCancel ? new HelpvError("cancelled", "Cancelled.") : error;
  });
  for (const name of changes.command ? [] : ["OPENAI_BASE_URL", "HELPV_MODEL"]) {
    if (workspace.env[name]) session.notice(`${name} is set in your environment, and wins over the config.`);
  }
  if (!(await works(session, workspace, changes)) && !(await session.confirm("Save it anyway?"))) {
    session.notice("Nothing was changed.");
    return 1;
  }
  const enabled = await session.confirm("Use it for every question, without --llm?");
  await saveModel(workspace.configFile, { enabled, ...changes });
  session.print(`Saved in ${workspace.configFile}.`);
  session.print(`Try: helpv ask ${enabled ? "" : "--llm "}"how do I force-push one branch?"`);
  return 0;
};

async function works(session: Session, workspace: Workspace, changes: LlmChanges): Promise<boolean> {
  try {
    const reply = await session.withProgress("Trying the model", () =>
      tryModel(workspace, changes, session.context.signal),
    );
    session.notice(`It works. The model said: ${truncate(reply, 50)}`);
    return true;
  } catch (error) {
    if (!hasCode(error, "model")) throw error;
    session.notice(error.message);
    return false;
  }
}

async function askForModel(workspace: Workspace, streams: Streams): Promise<LlmChanges> {
  const { llm } = workspace.settings;
  const provider = await select({ message: "Where does the model run?", choices: PROVIDERS }, streams);
  if (provider === "program") {
    const validate = (line: string): true | string =>
      locateProgram(splitWords(line)[0] ?? "", workspace.env)
        ? true
        : "Name a program on the PATH, or give its full path.";
    return { ...CLEARED, command: splitWords(await input({ message: "Command:", validate }, streams)) };
  }
  const isHosted = provider === "openai";
  const address =
    provider === "azure"
      ? { message: "Base URL (https://RESOURCE.openai.azure.com/openai/v1):" }
      : { message: "Base URL:", default: llm.base_url ?? "http://localhost:11434/v1" };
  const validate = (url: string): true | string =>
    isHttpUrl(url.trim()) || "Give a URL that starts with http:// or https://.";
  const base_url = isHosted ? undefined : (await input({ ...address, validate }, streams)).trim();
  const message = provider === "azure" ? "Deployment:" : "Model:";
  const model = (
    await input({ message, default: isHosted ? HOSTED_MODEL : llm.model, required: true }, streams)
  ).trim();
  return { ...CLEARED, base_url, model, ...(await askForKey(provider, streams)) };
}

async function askForKey(provider: "server" | "openai" | "azure", streams: Streams): Promise<LlmChanges> {
  const choices = [
    ...(provider === "server" ? [{ value: "none", name: "It needs none" }] : []),
    { value: "variable", name: "In an environment variable" },
    { value: "file", name: "In the config file, readable by you alone" },
  ];
  const place = await select({ message: "Where is its key kept?", choices }, streams);
  // With no variable named, a key for OpenAI that is in the environment stays away from another server.
  const api_key_env = provider === "openai" ? undefined : "";
  if (place === "none") return { api_key_env };
  if (place === "file") return { api_key_env, api_key: (await password({ message: "Key:" }, streams)).trim() };
  const usual = provider === "azure" ? "AZURE_OPENAI_API_KEY" : "OPENAI_API_KEY";
  const validate = (name: string): true | string =>
    /^[A-Z_][A-Z\d_]*$/.test(name) || "Give the variable's name, not the key.";
  return { api_key_env: await input({ message: "Variable:", default: usual, validate }, streams) };
}

function splitWords(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}
