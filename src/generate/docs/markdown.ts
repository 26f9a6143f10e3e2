import { firstSentence } from "../../parse/sentences.ts";
import type { ReadNode } from "../tree.ts";
import { escapeHtml } from "./escape-html.ts";
import { type Chapter, exampleScript, outlineOf, type Row } from "./outline.ts";

/** GitHub's dialect, for its tables. */
export function markdownDocs(root: ReadNode): string {
  const chapters = outlineOf(root);
  const blocks = chapters.flatMap((chapter) => [
    `${chapter.depth === 0 ? "#" : "##"} ${literal(chapter.name)}`,
    prose(chapter.summary).replace(/^[-+=]|(?<=^\d+)[.)]/, "\\$&"),
    ...(chapter.depth === 0 ? contentsOf(chapters) : []),
    ...sectionsOf(chapter).flatMap(([title, body]) => [`${chapter.depth === 0 ? "##" : "###"} ${title}`, body]),
    chapter.inherits.length > 0 ? `It also takes the options of ${chapter.inherits.map(link).join(", ")}.` : "",
  ]);
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function contentsOf([root, ...below]: Chapter[]): string[] {
  const items = [
    ...(root ? sectionsOf(root) : []).map(([name]) => `- ${link({ name, anchor: name.toLowerCase() })}`),
    ...below.map((chapter) => {
      const summary = prose(firstSentence(chapter.summary));
      return `${"  ".repeat(chapter.depth - 1)}- ${link(chapter)}${summary && `: ${summary}`}`;
    }),
  ];
  return items.length > 0 ? ["## Contents", items.join("\n")] : [];
}

function sectionsOf({ usage, tables, examples }: Chapter): [title: string, body: string][] {
  const sections: [string, string][] = [
    ["Usage", fenced(usage.join("\n"), "text")],
    ...tables.map(({ title, column, rows }): [string, string] => [title, table(column, rows)]),
    ["Examples", fenced(exampleScript(examples), "sh")],
  ];
  return sections.filter(([, body]) => body);
}

function table(column: string, rows: Row[]): string {
  const lines = rows.map(({ term, text, anchor }) => {
    const code = /[`\\]/.test(term) ? codeSpan(term) : `\`${term.replaceAll("|", "\\|")}\``;
    return `| ${anchor === undefined ? code : `[${code}](#${anchor})`} | ${prose(text)} |`;
  });
  return [`| ${column} | Description |`, "| --- | --- |", ...lines].join("\n");
}

function link({ name, anchor }: { name: string; anchor: string }): string {
  return `[${literal(name)}](#${anchor})`;
}

function fenced(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return code && `${fence}${language}\n${code}\n${fence}`;
}

/** Help text on one line. What its author put in backticks stays code, and nothing else is markup. */
function prose(text: string): string {
  const pieces = text.trim().split(/(?<![`\w])`([^`'\s](?:[^`\n]*[^`\s])?)`(?!`)/);
  return pieces.map((piece, at) => (at % 2 === 1 ? codeSpan(piece) : literal(piece))).join("");
}

function literal(text: string): string {
  return text.replace(/[\\`*[\]<>|~#$]|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])/g, "\\$&").replaceAll("\n", "<br>");
}

/** A pipe needs an escape inside a table and must not have one outside, so prose that holds one uses HTML. */
function codeSpan(code: string): string {
  if (!/[`|\n]/.test(code)) return `\`${code}\``;
  return `<code>${escapeHtml(code).replace(/[\\`*[\]|~_$\n]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}
