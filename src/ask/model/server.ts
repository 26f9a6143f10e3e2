import { setTimeout as sleep } from "node:timers/promises";
import { APIError, type ClientOptions, OpenAI } from "openai";
import { HelpvError } from "../../errors.ts";
import type { Message, ServerModel } from "./model.ts";
import { describeFailure, retryDelayMs } from "./server-failure.ts";

/** Streams a chat completion. An empty chunk says only that the server is still at work. */
export async function* askServer(model: ServerModel, messages: Message[], signal: AbortSignal): AsyncGenerator<string> {
  try {
    const client = await clientFor(model);
    for (let attempt = 0; ; attempt++) {
      try {
        return yield* streamOnce(client, model, messages, signal);
      } catch (error) {
        const delay = error instanceof APIError ? retryDelayMs(error, attempt) : undefined;
        if (delay === undefined) throw error;
        // In steps, so that a wait that the server asked for is not taken for a stall.
        for (let waited = 0; waited < delay; waited += 250) yield await sleep(250, "", { signal });
      }
    }
  } catch (error) {
    throw describeFailure(error, model);
  }
}

async function* streamOnce(
  client: OpenAI,
  { parameters }: ServerModel,
  messages: Message[],
  signal: AbortSignal,
): AsyncGenerator<string> {
  const { data: stream, response } = await client.chat.completions
    .create({ ...parameters, messages, stream: true }, { signal })
    .withResponse();
  const type = response.headers.get("content-type") ?? "";
  if (type.includes("html")) {
    await response.body?.cancel();
    throw new HelpvError(
      "model",
      "The model's server sent a web page, not an answer.",
      "Check the base URL, which usually ends in /v1.",
    );
  }
  if (type.includes("application/json")) {
    // Some gateways ignore `stream`.
    const whole = (await response.json()) as Partial<OpenAI.ChatCompletion> & { error?: object };
    if (whole.error) throw new APIError(undefined, whole.error, undefined, response.headers);
    yield textOf(whole.choices?.[0]?.message?.content);
    return requireWhole(whole.choices?.[0]?.finish_reason ?? "stop");
  }
  for await (const chunk of stream) {
    const choice = chunk?.choices?.[0];
    yield textOf(choice?.delta?.content);
    if (choice?.finish_reason) return requireWhole(choice.finish_reason);
  }
  throw new HelpvError("model", "The model's answer was cut off before its end.");
}

/** Content is a string or, from some servers, a list of parts of which the reasoning is one. */
function textOf(content: unknown): string {
  if (Array.isArray(content)) return content.map((part) => (part?.type === "text" ? textOf(part.text) : "")).join("");
  return typeof content === "string" ? content : "";
}

// Half a command can mean something else than the whole.
function requireWhole(finishReason: string): void {
  if (finishReason === "content_filter")
    throw new HelpvError("model", "The server's content filter stopped the answer.");
  if (finishReason === "length") {
    throw new HelpvError(
      "model",
      "The model's answer was cut off at its token limit.",
      "Raise llm.max_tokens, or the server's own limit.",
    );
  }
}

async function clientFor({ baseUrl, key, proxy }: ServerModel): Promise<OpenAI> {
  const url = new URL(baseUrl);
  // Azure's dated API is the one that takes `api-version`, and it wants the key in a header of its own.
  const keyHeader = url.searchParams.has("api-version") ? { "api-key": key ?? null } : undefined;
  return new OpenAI({
    baseURL: url.origin + url.pathname.replace(/\/(chat\/completions\/?)?$/, ""),
    defaultQuery: Object.fromEntries(url.searchParams),
    // The SDK insists on a key, but sends none when the header is null.
    apiKey: "unused",
    defaultHeaders: { Authorization: key && !keyHeader ? `Bearer ${key}` : null, ...keyHeader },
    maxRetries: 0,
    logLevel: "off",
    ...(await transport(proxy)),
  });
}

// A redirect is not followed, so that the prompt and the key go only where the user said.
async function transport(proxy: string | undefined): Promise<ClientOptions> {
  if (!proxy) return { fetchOptions: { redirect: "manual" } };
  if (!/^https?:/i.test(proxy) || !URL.canParse(proxy)) {
    throw new HelpvError(
      "model",
      "The proxy in the environment is not an HTTP proxy.",
      "Check HTTPS_PROXY and ALL_PROXY.",
    );
  }
  const { fetch, ProxyAgent } = await import("undici");
  const dispatcher = new ProxyAgent({ uri: proxy, proxyTunnel: false });
  return { fetch, fetchOptions: { redirect: "manual", dispatcher } } as unknown as ClientOptions;
}
