import { expect, test } from "vitest";
import { withLlmSettings } from "../../../src/ask/model/config-text.ts";

const CHANGES = { model: "new", command: undefined };

test.for([
  ["an empty file", "", '[llm]\nmodel = "new"\n'],
  ["no table yet", "# mine\n[ui]\nmodel = 1", '# mine\n[ui]\nmodel = 1\n\n[llm]\nmodel = "new"\n'],
  [
    "a comment after a value",
    '[llm] # a\nmodel = "o#ld" # b\ntimeout=5\n',
    '[llm] # a\nmodel = "new"  # b\ntimeout=5\n',
  ],
  [
    "a list of several lines",
    '[ "llm" ]\ncommand = [\n  "a", # why\n  "[b]",\n]\n\n# next\n[llm.prompts]\nsystem = "s"\n',
    '[ "llm" ]\n# why\nmodel = "new"\n\n# next\n[llm.prompts]\nsystem = "s"\n',
  ],
  [
    "a header inside a string",
    '[ui]\nnote = """\n[llm]\nmodel = 1\n"""\n[llm]\n',
    '[ui]\nnote = """\n[llm]\nmodel = 1\n"""\n[llm]\nmodel = "new"\n',
  ],
  [
    "dotted keys",
    'llm.timeout = 5 # slow\nllm.command = ["a"]\n[ui]\n',
    '# slow\n[ui]\n\n[llm]\ntimeout = 5\nmodel = "new"\n',
  ],
  ["an inline table", 'llm = { model = "old", timeout = 5 }\n', '[llm]\nmodel = "new"\ntimeout = 5\n'],
])("%s", ([, before, after]) => {
  expect(withLlmSettings(before, CHANGES)).toBe(after);
});
