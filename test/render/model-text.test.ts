import fc from "fast-check";
import { expect, test } from "vitest";
import { ModelText } from "../../src/render/model-text.ts";
import { createStyle } from "../../src/render/style.ts";

const MARKDOWN = `## Steps

Use **the plus** sign, as \`git push **\` shows [1].


- A list item that is long enough to wrap
  \`\`\`sh
  git push origin +a-branch-with-a-long-name
  \`\`\`
Done.`;

function layOut(pieces: string[], isColored = false) {
  const text = new ModelText({ width: 30, style: createStyle(isColored) }, (code) => code);
  return pieces.map((piece) => text.push(piece)).join("") + text.end();
}

test("prose is wrapped, and code is left whole", () => {
  expect(layOut([MARKDOWN])).toBe(`Steps

Use the plus sign, as \`git
push **\` shows [1].

- A list item that is long
  enough to wrap

  git push origin +a-branch-with-a-long-name

Done.
`);
});

test("the result does not depend on how the text was split", () => {
  const property = fc.property(
    fc.array(fc.nat(MARKDOWN.length), { size: "large" }),
    fc.boolean(),
    (cuts, isColored) => {
      const bounds = [0, ...cuts.sort((a, b) => a - b)];
      const pieces = bounds.map((start, index) => MARKDOWN.slice(start, bounds[index + 1]));
      expect(layOut(pieces, isColored)).toBe(layOut([MARKDOWN], isColored));
    },
  );
  fc.assert(property, { seed: 1 });
});
