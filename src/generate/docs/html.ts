import { createHash } from "node:crypto";
import { nameOf, type ReadNode } from "../tree.ts";
import { escapeHtml } from "./escape-html.ts";
import { SCRIPT, STYLE } from "./html-assets.ts";
import { type Chapter, exampleScript, outlineOf, type Row } from "./outline.ts";

/** One page that loads nothing, and may run no script but its own. */
export function htmlDocs(root: ReadNode): string {
  const chapters = outlineOf(root);
  const hash = createHash("sha256").update(SCRIPT).digest("base64");
  const items = chapters.map(({ name, anchor, depth }) => `<li style="--depth: ${depth}">${link(name, anchor)}</li>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="helpv">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>${escapeHtml(nameOf(root))} reference</title>
<style>${STYLE}</style>
</head>
<body>
<nav aria-label="Commands">
<input type="search" aria-label="Filter" placeholder="Filter (press /)">
<output></output>
<ul>
${items.join("\n")}
</ul>
</nav>
<main>
${chapters.map(section).join("\n")}
</main>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

function section({ name, anchor, depth, summary, usage, tables, inherits, examples }: Chapter): string {
  const heading = depth === 0 ? "h1" : "h2";
  const others = inherits.map((other) => link(other.name, other.anchor)).join(", ");
  const lines = [
    `<section id="${escapeHtml(anchor)}">`,
    `<${heading}>${escapeHtml(name)}</${heading}>`,
    summary && `<p class="summary">${escapeHtml(summary)}</p>`,
    codePart("Usage", usage.join("\n")),
    ...tables.map(({ title, rows }) => part(title, `<dl>\n${rows.map(row).join("\n")}\n</dl>`)),
    others && `<p>It also takes the options of ${others}.</p>`,
    codePart("Examples", exampleScript(examples)),
    "</section>",
  ];
  return lines.filter(Boolean).join("\n");
}

function part(title: string, body: string): string {
  return `<div class="part"><h3>${title}</h3>${body}</div>`;
}

function codePart(title: string, code: string): string {
  return code && part(title, `<pre>${escapeHtml(code)}</pre>`);
}

function row({ term, text, anchor }: Row): string {
  const label = anchor === undefined ? escapeHtml(term) : link(term, anchor);
  return `<div><dt>${label}</dt> <dd>${escapeHtml(text)}</dd></div>`;
}

function link(text: string, anchor: string): string {
  return `<a href="#${escapeHtml(anchor)}">${escapeHtml(text)}</a>`;
}
