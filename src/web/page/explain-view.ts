import type { Part } from "../../explain/explanation.ts";
import { call } from "./api.ts";
import { button, type Child, h } from "./dom.ts";
import { type Frame, note } from "./pane.ts";
import { link, pageAt } from "./place.ts";

const TYPING_PAUSE_MS = 200;

export async function explainView(frame: Frame, line: string | undefined, runHelp: string[] = []): Promise<void> {
  if (!line?.trim()) {
    return frame.show(h("p.empty", "Paste a command line. It is never run. Point at a part to see its meaning."));
  }
  await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
  const { parts, warnings, notices, unread } = await call("explain", { line, runHelp }, frame);
  const pieces: Child[] = [];
  const rows: HTMLElement[] = [];
  let done = 0;
  for (const part of parts) {
    const row = meaningRow(part);
    rows.push(row);
    const piece = h(`span.part.${part.role}`, line.slice(part.start, part.end));
    lightTogether(piece, row);
    pieces.push(line.slice(done, part.start), piece);
    done = part.end;
  }
  const allowing = (command: string): Child =>
    button(`Run ${command} --help`, () => frame.redraw((next) => explainView(next, line, [...runHelp, command])));
  frame.show(
    h("pre.line", ...pieces, line.slice(done)),
    h(
      "div.answer",
      ...warnings.map(({ message }) => note(message, "warning")),
      ...notices.map(({ message }) => note(message)),
      ...unread.map(allowing),
    ),
    h("section.group", ...rows),
  );
}

function meaningRow({ text, role, command, flags, description, depth }: Part): HTMLElement {
  const cells = [h(`code.${role}`, text), h("span", description)];
  const hasPage = command && !["syntax", "undocumented"].includes(role);
  const row = hasPage
    ? link("a.meaning", { ...pageAt(command), flag: flags[0] }, ...cells)
    : h("div.meaning", ...cells);
  row.tabIndex = 0;
  row.style.setProperty("--depth", `${Math.min(depth, 4)}`);
  return row;
}

function lightTogether(piece: HTMLElement, row: HTMLElement): void {
  const light = (isLit: boolean) => (): void => {
    for (const element of [piece, row]) element.classList.toggle("lit", isLit);
  };
  for (const element of [piece, row]) {
    for (const name of ["pointerenter", "focus"]) element.addEventListener(name, light(true));
    for (const name of ["pointerleave", "blur"]) element.addEventListener(name, light(false));
  }
  piece.addEventListener("pointerenter", () => row.scrollIntoView({ block: "nearest" }));
  piece.addEventListener("click", () => row.click());
}
