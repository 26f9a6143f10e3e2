import * as v from "valibot";
import { ask } from "../ask/ask.ts";
import { KINDS } from "../catalog/entry.ts";
import { HelpvError, messageOf } from "../errors.ts";
import { explain } from "../explain/explain.ts";
import type { Workspace } from "../pages/workspace.ts";
import { type SearchOptions, search } from "../search/search.ts";
import { catalogOverview, describeEntries, findEntries } from "./catalog.ts";
import { describePage, findSource, pagesOverview } from "./pages.ts";
import type { Calls, Scope, Update } from "./protocol.ts";

type Caller = { workspace: Workspace; llm: boolean; signal: AbortSignal; send: (update: Update) => void };

type Call<Name extends keyof Calls> = {
  input: v.GenericSchema<unknown, Calls[Name]["input"]>;
  run: (input: Calls[Name]["input"], caller: Caller) => Promise<Calls[Name]["output"]>;
};

const text = v.string();
const maybeText = v.optional(text);
const scope = v.optional(v.object({ tool: text, isNamed: v.boolean() }));
const kind = v.optional(v.picklist(KINDS));

const CALLS: { [Name in keyof Calls]: Call<Name> } = {
  overview: {
    input: v.object({}),
    run: async (_, { workspace, llm }) => ({
      llm,
      ...(await catalogOverview(workspace)),
      ...(await pagesOverview(workspace)),
    }),
  },
  entries: {
    input: v.object({ query: text, kind, category: maybeText }),
    run: ({ query, ...filter }, { workspace }) => findEntries(workspace, query, filter),
  },
  entry: {
    input: v.object({ name: text, kind }),
    run: ({ name, ...filter }, { workspace }) => describeEntries(workspace, name, filter),
  },
  search: {
    input: v.object({ query: text, scope }),
    run: ({ query, scope }, caller) => search(caller.workspace, query, { ...searching(scope, caller), limit: 20 }),
  },
  page: {
    input: v.object({ command: text, consent: v.picklist(["packs", "named", "confirmed"]) }),
    run: ({ command, consent }, { workspace, signal }) => describePage(workspace, command, { access: consent, signal }),
  },
  source: {
    input: v.object({ command: text, name: text, line: v.optional(v.number()) }),
    run: (place, { workspace }) => findSource(workspace, place),
  },
  ask: {
    input: v.object({ question: text, scope, refresh: v.optional(v.boolean()) }),
    run: ({ question, scope, refresh }, caller) => {
      const { workspace, llm, send } = caller;
      return ask(workspace, question, {
        ...searching(scope, caller),
        llm,
        refresh,
        onText: (piece) => send({ text: piece }),
      });
    },
  },
  explain: {
    input: v.object({ line: text, runHelp: v.array(text) }),
    run: ({ line, runHelp }, { workspace, signal }) => explain(workspace, line, { runHelp, signal }),
  },
};

/** Typing, or following an old link, is no consent to run a program. */
function searching(within: Scope | undefined, { signal, send }: Caller): SearchOptions {
  return {
    scope: within && [within.tool],
    access: within?.isNamed ? "named" : "packs",
    signal,
    onProgress: ({ label, done, total }) => send({ progress: total > 1 ? `${label}, ${done} of ${total}` : label }),
  };
}

export function isCallName(name: string): name is keyof Calls {
  return Object.hasOwn(CALLS, name);
}

/** The last update of a response. */
export async function runCall<Name extends keyof Calls>(name: Name, body: unknown, caller: Caller): Promise<Update> {
  const call: Call<Name> = CALLS[name];
  const input = v.safeParse(call.input, body);
  if (!input.success) return { error: { code: "usage", message: `${v.summarize(input.issues)}` } };
  try {
    return { result: await call.run(input.output, caller) };
  } catch (error) {
    const { code, hint } = error instanceof HelpvError ? error : { code: "fault", hint: "This is a fault in helpv." };
    return { error: { code, message: messageOf(error), hint } };
  }
}
