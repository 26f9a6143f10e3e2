export const STYLE = `
:root { color-scheme: light dark; --text: #1f2328; --quiet: #59636e; --page: #fff; --panel: #f6f8fa; --line: #d1d9e0; --link: #0550ae; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e6edf3; --quiet: #9ba5b0; --page: #0d1117; --panel: #161b22; --line: #30363d; --link: #79b8ff; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; display: grid; grid-template-columns: 17rem minmax(0, 1fr); background: var(--page); color: var(--text); font: 15px/1.55 system-ui, sans-serif; }
nav { position: sticky; top: 0; height: 100vh; display: flex; flex-direction: column; gap: .5rem; padding: 1rem; background: var(--panel); border-right: 1px solid var(--line); }
nav input { padding: .45rem .6rem; font: inherit; color: inherit; background: var(--page); border: 1px solid var(--line); border-radius: 6px; }
nav ul { margin: 0; padding: 0; list-style: none; overflow: auto; }
nav li a { display: block; padding: .1rem 0 .1rem calc(max(var(--depth) - 1, 0) * 1rem); }
output, h3 { color: var(--quiet); font-size: .8rem; }
main { max-width: 62rem; padding: 0 2rem 4rem; }
section { padding-bottom: 1rem; border-bottom: 1px solid var(--line); }
h1, h2, pre, dt { font-family: ui-monospace, Menlo, Consolas, monospace; }
h1, h2 { margin: 0; padding-top: 1.5rem; }
h3 { margin: 1.5rem 0 .5rem; letter-spacing: .06em; text-transform: uppercase; }
a { color: var(--link); text-decoration: none; }
a:hover, p a { text-decoration: underline; }
pre { margin: 0; padding: .75rem 1rem; font-size: .85rem; white-space: pre-wrap; background: var(--panel); border-radius: 6px; }
dl, dd { margin: 0; }
dl div { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2fr); gap: .2rem 1.25rem; padding: .4rem 0; border-top: 1px solid var(--line); }
dt { font-size: .85rem; font-weight: 600; line-height: 1.8; }
dd { white-space: pre-line; }
dt, dd, pre { overflow-wrap: anywhere; }
@media (max-width: 50rem) {
  body, dl div { grid-template-columns: minmax(0, 1fr); }
  nav { position: static; height: auto; max-height: 45vh; }
  main { padding: 0 1rem 2rem; }
}
@media print { nav { display: none; } body { display: block; } }
`;

export const SCRIPT = `
const filter = document.querySelector("input");
const links = document.querySelectorAll("nav li");
const lower = (element) => element.textContent.toLowerCase();
const chapters = [...document.querySelectorAll("section")].map((section, at) => ({
  section,
  link: links[at],
  name: lower(section.firstElementChild),
  head: [...section.querySelectorAll("h1, h2, .summary")].map(lower).join(" "),
  parts: [...section.querySelectorAll(".part")].map((part) => ({
    part,
    rows: [...part.querySelectorAll("dl div, pre")].map((row) => ({ row, text: lower(row) })),
  })),
}));

function applyFilter() {
  const words = filter.value.toLowerCase().split(" ").filter(Boolean);
  const matches = (text) => words.every((word) => text.includes(word));
  for (const { section, link, name, head, parts } of chapters) {
    const isWanted = matches(head);
    for (const { part, rows } of parts) {
      for (const { row, text } of rows) row.hidden = !isWanted && !matches(name + " " + text);
      part.hidden = rows.every(({ row }) => row.hidden);
    }
    section.hidden = link.hidden = !isWanted && parts.every(({ part }) => part.hidden);
  }
  const shown = chapters.filter(({ section }) => !section.hidden).length;
  const count = shown ? shown + " of " + chapters.length + " commands" : "Nothing matches";
  document.querySelector("output").value = words.length ? count : "";
}

function clearFilter() {
  filter.value = "";
  applyFilter();
}

filter.addEventListener("input", applyFilter);
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") clearFilter();
  if (event.key !== "/" || event.target === filter) return;
  event.preventDefault();
  filter.focus();
});
// A link in the text may lead to a command that the filter hides.
document.querySelector("main").addEventListener("click", (event) => event.target.closest("a") && clearFilter());
applyFilter();
`;
