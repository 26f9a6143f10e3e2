import { completionScript } from "../completion/script.ts";
import { SHELLS, shellNamed } from "../completion/shells.ts";
import { HelpvError } from "../errors.ts";
import { javascriptBuilder, typescriptBuilder } from "./builder/javascript.ts";
import { pythonBuilder } from "./builder/python.ts";
import { rustBuilder } from "./builder/rust.ts";
import { htmlDocs } from "./docs/html.ts";
import { jsonSchema } from "./docs/json-schema.ts";
import { markdownDocs } from "./docs/markdown.ts";
import { openApi } from "./docs/openapi.ts";
import type { BuilderLanguage, DocsFormat } from "./formats.ts";
import type { ReadNode } from "./tree.ts";

/** Pure: the same tree gives the same text. */
type Generator = (root: ReadNode) => string;

const DOCS: Record<DocsFormat, Generator> = {
  markdown: markdownDocs,
  html: htmlDocs,
  jsonschema: jsonSchema,
  openapi: openApi,
};
const BUILDERS: Record<BuilderLanguage, Generator> = {
  typescript: typescriptBuilder,
  javascript: javascriptBuilder,
  python: pythonBuilder,
  rust: rustBuilder,
};

/** Throws `usage` for what it does not know, so that a caller can check before a long crawl. */
export function generatorFor(kind: string, format: string): Generator {
  const formats = pick({ docs: DOCS, builder: BUILDERS, completion: undefined }, kind, "generator");
  if (formats) return pick<Generator>(formats, format, `${kind} format`);
  const shell = shellNamed(format, SHELLS);
  return ({ spec }) => completionScript(shell, spec);
}

function pick<Value>(choices: Record<string, Value>, name: string, noun: string): Value {
  if (Object.hasOwn(choices, name)) return choices[name] as Value;
  throw new HelpvError("usage", `There is no ${noun} "${name}".`, `Name one of ${Object.keys(choices).join(", ")}.`);
}
