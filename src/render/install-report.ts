import { dropControls } from "../sources/clean.ts";
import { wrap } from "./layout.ts";
import type { Canvas } from "./style.ts";

const ACTIONS = {
  wrote: "Wrote",
  removed: "Removed",
  "set-aside": "Moved the file that was there to",
  restored: "Put back the earlier",
  wired: "Added loading lines to",
  unwired: "Took the loading lines out of",
} as const;

type Report = { done: { action: keyof typeof ACTIONS; file: string }[]; todo: { text: string; lines: string[] }[] };

/** `unchanged` is what to say where no file changed. Lines to copy are never wrapped. */
export function renderInstallReport(report: Report, unchanged: string, home: string, canvas: Canvas): string {
  const { style, width } = canvas;
  const done = report.done.map(({ action, file }) => `${ACTIONS[action]} ${file}`);
  return [
    ...(done.length > 0 ? done : [unchanged]).map((text) => `${style.good("✓")} ${withTilde(text, home)}`),
    ...report.todo.flatMap(({ text, lines }) => [
      ...wrap(withTilde(text, home), width - 2).map((row, index) => `${index === 0 ? style.bold("→") : " "} ${row}`),
      ...lines.map((line) => `    ${style.flag(dropControls(line))}`),
    ]),
  ].join("\n");
}

/** Shortens the paths in a sentence. */
export function withTilde(text: string, home: string): string {
  return dropControls(home.length > 1 ? ` ${text}`.replaceAll(` ${home}/`, " ~/").slice(1) : text);
}
