// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are shell lines
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../src/explain/check.ts";
import { explain } from "../../src/explain/explain.ts";
import type { Workspace } from "../../src/pages/workspace.ts";
import { renderExplanation, renderProblems } from "../../src/render/explanation.ts";
import { createStyle } from "../../src/render/style.ts";
import { withTools } from "./scene.ts";

const PIECES = [
  ..."press shop order sh find -exec xargs eval ssh env time test [ ] -c -q -dn --ink= --proof --copies -- - -5 +x a=b a=( {} é 😀 constructor __proto__".split(
    " ",
  ),
  ..."if then elif else fi for in do done while case esac function coproc select ! [[ ]] (( )) ( ) { } ; ;; & && | || # =~".split(
    " ",
  ),
  ..."' \" ` \\ \\` $ $( ${ $(( $' $x <( < > 2>&1 <<E <<-'E' E <<< * ~ {a,b} @( <file> – — “ ” ‘ ’".split(" "),
  ...["\n", "\r\n", "\r", "\\\n", "\t", "\u00a0", "\x1b[31m", "$ ", "sh -c '", 'sh -c "'],
];
const lines = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(" ", " ", "")), { maxLength: 24, size: "max" })
  .map((pieces) => pieces.flat().join(""));

async function expectSound(workspace: Workspace, line: string) {
  const explanation = await explain(workspace, line);
  const checked = await check(workspace, line, { paths: true });
  let done = 0;
  for (const { start, end, text } of explanation.parts) {
    expect([start >= done, end > start, text]).toEqual([true, true, line.slice(start, end)]);
    done = end;
  }
  for (const { start, end } of [...explanation.notices, ...checked.problems])
    expect([start >= 0, end >= start, end <= line.length]).toEqual([true, true, true]);
  const canvas = { width: 40, style: createStyle(false) };
  expect(renderExplanation(explanation, canvas) + renderProblems(checked, line, canvas)).not.toMatch(
    /undefined|\p{Cc}(?<![\n\t])/u,
  );
}

// FUZZ_RUNS=200000 makes a long run with a new seed.
const numRuns = Number(process.env.FUZZ_RUNS ?? 500);

test("any line gets ordered parts that don't overlap, and can be shown", {
  timeout: 60_000 + numRuns * 10,
}, async () => {
  const workspace = await withTools().user.workspace();
  const property = fc.asyncProperty(lines, (line) => expectSound(workspace, line));
  await fc.assert(property, { numRuns, ...(!process.env.FUZZ_RUNS && { seed: 5 }) });
});
