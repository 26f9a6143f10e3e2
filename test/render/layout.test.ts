import fc from "fast-check";
import { expect, test } from "vitest";
import { columns, truncate, wrap } from "../../src/render/layout.ts";
import { createStyle } from "../../src/render/style.ts";
import { widthOf } from "../../src/render/width.ts";

const style = createStyle(true);

test.each([
  ["plain", 5],
  ["日本語", 6],
  ["e\u0301", 1],
  ["🙂", 2],
  [style.match("marked"), 6],
])("%s takes %i cells", (text, cells) => expect(widthOf(text)).toBe(cells));

test("each wrapped line closes its own styles", () => {
  expect(wrap(`a ${style.flag("bb cc")} d`, 4)).toEqual([`a ${style.flag("bb")}`, `${style.flag("cc")} d`]);
});

test("wrapping loses nothing, and no line is too wide", () => {
  const text = fc.array(fc.constantFrom("a", "word", " ", "  ", "日本", "x".repeat(30))).map((parts) => parts.join(""));
  const holds = (whole: string, width: number) => {
    const lines = wrap(whole, width);
    expect(lines.join("").replaceAll(" ", "")).toBe(whole.replaceAll(" ", ""));
    for (const line of [...lines, truncate(whole, width)]) expect(widthOf(line)).toBeLessThanOrEqual(width);
  };
  fc.assert(fc.property(text, fc.integer({ min: 4, max: 40 }), holds), { seed: 1, numRuns: 500 });
});

test("columns align, and cut at a word", () => {
  const rows = columns(
    [
      ["-a", "all of it"],
      ["--bee", "a description that goes on too long"],
    ],
    { width: 30, style },
  );
  expect(rows).toEqual(["  -a     all of it", "  --bee  a description that…"]);
});

test("a cut that falls after an ellipsis adds no second one", () => {
  expect(truncate("Send a header. … Repeatable without limit.", 20)).toBe("Send a header. …");
});
