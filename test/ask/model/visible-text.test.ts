import fc from "fast-check";
import { expect, test } from "vitest";
import { VisibleText } from "../../../src/ask/model/visible-text.ts";

test.for([
  ["<think>a <b> c\n</think>\n\nUse x < y or <file>", "Use x < y or <file>"],
  ["a <thinking>b</thinking>c <thin", "a c <thin"],
  ["\x1b]0;a title\x07one \x1b[31mtwo\x1b[0m\r\nthree\x1b", "one two\nthree"],
  ["key: the-secret-key, the-sec\x1b[0mret-key", "key: [key], [key]"],
])("%j shows as %j, wherever it is split", ([raw, expected]) => {
  const property = fc.property(fc.array(fc.nat(raw.length)), (cuts) => {
    const visible = new VisibleText("the-secret-key");
    const bounds = [0, ...cuts.sort((a, b) => a - b)];
    const shown =
      bounds.map((start, index) => visible.push(raw.slice(start, bounds[index + 1]))).join("") + visible.end();
    expect([shown, visible.text]).toEqual([expected, expected]);
  });
  fc.assert(property, { seed: 1 });
});

test("reasoning whose opening tag was in the prompt is left out of the answer", () => {
  const visible = new VisibleText();
  for (const chunk of ["let me see\n", "</think>", "\nThe answer"]) visible.push(chunk);
  visible.end();
  expect(visible.text).toBe("The answer");
});
