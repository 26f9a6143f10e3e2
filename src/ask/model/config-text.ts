import { parse, stringify } from "smol-toml";

type Table = Record<string, unknown>;
/** A header, a `key = value` of one or more lines, a comment or a blank line. */
type Statement = { text: string; header?: string; value: Table };

/** Sets keys of `[llm]` in valid TOML, or removes those that are undefined. All else stays as written, comments too. */
export function withLlmSettings(toml: string, changes: Table): string {
  const statements = splitStatements(toml);
  const pending = { ...changes };
  const lines: string[] = [];
  let [table, tableEnd] = ["", -1];
  let atRoot: Table = {};
  for (const { text, header, value } of statements) {
    const [key] = Object.keys(value);
    table = header ?? table;
    if (table === "" && key === "llm") {
      // `llm.model = …` and `llm = { … }` cannot stand beside a [llm] table, so they move into it.
      atRoot = merge(atRoot, value.llm as Table);
      lines.push(...commentsIn(text));
    } else if (table === "llm" && key !== undefined && Object.hasOwn(changes, key)) {
      lines.push(...replace(text, key, changes[key]));
      delete pending[key];
    } else lines.push(text);
    if (table === "llm" && (header || key)) tableEnd = lines.length;
  }
  if (tableEnd < 0)
    return `${`${lines.join("\n").trimEnd()}\n\n`.trimStart()}${stringify({ llm: { ...atRoot, ...pending } }).trim()}\n`;
  lines.splice(tableEnd, 0, ...Object.entries(pending).flatMap(([key, value]) => replace("", key, value)));
  return `${lines.join("\n").trimEnd()}\n`;
}

function replace(old: string, key: string, value: unknown): string[] {
  const comments = commentsIn(old);
  if (value === undefined) return comments;
  const line = stringify({ [key]: value }).trim();
  return old.includes("\n") ? [...comments, line] : [[line, ...comments].join("  ")];
}

function merge(base: Table, added: Table): Table {
  const prompts = { ...(base.prompts as Table), ...(added.prompts as Table) };
  return { ...base, ...added, ...(Object.keys(prompts).length > 0 && { prompts }) };
}

/** The parser keeps no positions, but a statement ends on the first line where what was read so far is valid. */
function splitStatements(toml: string): Statement[] {
  const statements: Statement[] = [];
  let lines: string[] = [];
  for (const line of toml.split("\n")) {
    const text = [...lines, line].join("\n");
    const value = tryParse(text);
    lines = value ? [] : [...lines, line];
    if (value) statements.push(/^\s*\[/.test(text) ? { text, header: pathOf(value), value: {} } : { text, value });
  }
  return statements;
}

function pathOf(header: Table): string {
  const [[name, inner] = ["", {}]] = Object.entries(header);
  return Object.keys(inner as Table).length > 0 ? `${name}.${pathOf(inner as Table)}` : name;
}

/** A `#` starts a comment if cutting its line there changes nothing. */
function commentsIn(statement: string): string[] {
  const meaning = JSON.stringify(tryParse(statement));
  const lines = statement.split("\n");
  return lines.flatMap((line, row) => {
    const isComment = (at: number): boolean =>
      JSON.stringify(tryParse(lines.with(row, line.slice(0, at)).join("\n"))) === meaning;
    const start = [...line.matchAll(/#/g)].find(({ index }) => isComment(index));
    return start ? [line.slice(start.index)] : [];
  });
}

function tryParse(toml: string): Table | undefined {
  try {
    return parse(toml);
  } catch {
    return undefined;
  }
}
