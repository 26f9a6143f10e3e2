import type { Catalog } from "./catalog.ts";
import type { Entry } from "./entry.ts";

/** The shell code that an entry runs. A key or a completion has some only where it names one of the functions. */
export function codeOf({ kind, name, definition, inactive }: Entry, catalog: Catalog): string | undefined {
  switch (kind) {
    case "alias":
      // An explanation expands aliases itself, and would expand `ls='ls -F'` a second time.
      return definition.split(/\s/)[0] === name && !inactive ? name : definition;
    case "function":
      return bodyOf(definition);
    case "export":
      return `export ${name}="${definition}"`;
    case "binary":
      return definition;
    default: {
      const called = catalog.list({ kind: "function" }).find((entry) => entry.name === definition);
      return called && bodyOf(called.definition);
    }
  }
}

/** What stands between a function's braces, without the indentation that all its lines share. */
export function bodyOf(source: string): string {
  const [open, close] = [source.indexOf("{"), source.lastIndexOf("}")];
  if (open < 0 || close !== source.length - 1) return source;
  const body = source.slice(open + 1, close);
  const margin = /\n([ \t]+)\S/.exec(body)?.[1];
  return (margin ? body.replaceAll(`\n${margin}`, "\n") : body).trim().replace(/(?<![;\\]);$/, "");
}
