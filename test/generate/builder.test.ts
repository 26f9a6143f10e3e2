import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { camelCase, methodNames, snakeCase, wordsOf } from "../../src/generate/builder/names.ts";
import { BUILDER_LANGUAGES, type BuilderLanguage } from "../../src/generate/formats.ts";
import { generatorFor } from "../../src/generate/generate.ts";
import { lacks } from "../support/programs.ts";
import { newUser } from "../support/user.ts";
import { evaluate, PROGRAMS } from "./compilers.ts";
import { oddTree } from "./fixtures.ts";

/** The words that are expected, the calls in JavaScript, and the calls where another language differs by more than case. */
type Case = [words: string, calls: string, others?: { python?: string; rust?: string }];

const REAL: Case[] = [
  [
    "docker run --detach --name app --publish 80:80 nginx",
    'DockerBuilder().run().detach().name("app").publish("80:80").arg("nginx")',
  ],
  ["docker build --tag app .", 'DockerBuilder().buildCommand().tag("app").arg(".")'],
  ["git rebase --continue", "GitBuilder().rebase().continue()", { python: "GitBuilder().rebase().continue_()" }],
  ["git clone --no-checkout here", 'GitBuilder().clone().noCheckout().arg("here")'],
  [
    "git log --skip 3 --branches=main",
    'GitBuilder().log().skip(3).branches("main")',
    { rust: 'GitBuilder::new().log().skip(3).branches_with("main")' },
  ],
  [
    "curl --location --http1.1 --header A:1 --header B:2 host",
    'CurlBuilder().location().http1_1().header("A:1").header("B:2").arg("host")',
  ],
];

const RUN = "OddBuilder().run()";
const ODD: Case[] = [
  [
    "run --continue --type --self",
    `${RUN}.continue().type().self()`,
    { python: `${RUN}.continue_().type().self()`, rust: `${RUN}.continue_().type_().self_()` },
  ],
  ["run -v -V -4 --3way -# +x", `${RUN}.v().upperV().option4().option3way().hash().plusX()`],
  ["run --build --arg --dry-run --dry_run", `${RUN}.buildOption().argOption().dryRun().dryRunOption()`],
  ["run --cache --no-cache --jobs 4 --jobs 1.5", `${RUN}.cache().noCache().jobs(4).jobs(1.5)`],
  [
    "run --color --color=never -O0",
    `${RUN}.color().color("never").upperO(0)`,
    { rust: `${RUN}.color().color_with(OddRunColor::Never).upper_o_with(0)` },
  ],
  ['run --mode "*/\\', `${RUN}.mode("\\"*/\\\\")`, { rust: `${RUN}.mode(OddRunMode::U22U2aU2fU5c)` }],
  ["run --tag a --tag b --tag c", `${RUN}.tag("a", "b").tag("c")`, { rust: `${RUN}.tag("a").tag("b").tag("c")` }],
  ["--run build", "OddBuilder().runOption().buildCommand()"],
  ["2fa", "OddBuilder().command2fa()"],
  ["db-seed", "OddBuilder().dbSeedCommand()"],
];

function callsIn(language: BuilderLanguage, [, calls, others]: Case) {
  if (language === "typescript" || language === "javascript") return `${calls}.build()`;
  const snake = calls.replace(/(?<=\.)\w+(?=\()/g, (name) =>
    name.replace(/[A-Z]|(?<=^(option|command))\d/g, (letter) => `_${letter.toLowerCase()}`),
  );
  return `${others?.[language] ?? others?.python ?? snake}.build()`;
}

const TRICKY = '"a b; $(echo) *"';
const EXECUTE = {
  typescript: `await ${RUN}.name(${TRICKY}).execute().then(({ status, stdout }) => [String(status), stdout])`,
  python: `(lambda done: [str(done.returncode), done.stdout])(${RUN}.name(${TRICKY}).execute())`,
  rust: `${RUN}.name(${TRICKY}).execute().map(|done| [done.status.code().unwrap().to_string(), String::from_utf8(done.stdout).unwrap()]).unwrap()`,
};

// The real tools' help is read once, for all four languages.
const cacheFolder = mkdtempSync(join(tmpdir(), "helpv-builders-"));
afterAll(() => rmSync(cacheFolder, { recursive: true, force: true }));

describe.each(BUILDER_LANGUAGES)("in %s", (language) => {
  const needs = (...tools: string[]) => test.skipIf(lacks(...PROGRAMS[language], ...tools));
  const generate = generatorFor("builder", language);

  needs(
    "git",
    "curl",
    "docker",
  )("the builders of git, curl and docker give their argument lists", async () => {
    const user = newUser({ systemManuals: true });
    const builders: Record<string, string> = {};
    for (const tool of ["Git", "Curl", "Docker"]) {
      const args = ["--cache-dir", cacheFolder, "--timeout", "60", "generate", "builder", language, "--depth", "1"];
      builders[`${tool}Builder`] = (await user.run([...args, tool.toLowerCase()])).stdout;
    }
    const expressions = REAL.map((one) => callsIn(language, one));
    expect(await evaluate(user, language, builders, expressions)).toEqual(REAL.map(([words]) => words.split(" ")));
  });

  needs()("awkward names and descriptions compile, and execute uses no shell", async () => {
    const user = newUser();
    const program = user.script("odd", 'printf "<%s>" "$@"; exit 3');
    const expressions = [...ODD.map((one) => callsIn(language, one)), EXECUTE[language] ?? EXECUTE.typescript];
    expect(await evaluate(user, language, { OddBuilder: generate(oddTree(program)) }, expressions)).toEqual([
      ...ODD.map(([words]) => [program, ...words.split(" ")]),
      ["3", "<run><--name><a b; $(echo) *>"],
    ]);
    expect(user.calls()).toHaveLength(1);
  });

  if (language === "python") {
    needs()("choices and numbers are in the annotations", async () => {
      const hints = (method: string) => `[str(__import__("typing").get_type_hints(${RUN}.${method})["value"])]`;
      const found = await evaluate(
        newUser(),
        language,
        { OddBuilder: generate(oddTree()) },
        ["color", "jobs"].map(hints),
      );
      expect(found.flat()).toEqual([expect.stringContaining("Literal['auto', 'never']"), "<class 'float'>"]);
    });
  } else {
    needs()("a wrong choice, or text for a number, does not compile", async () => {
      const wrong = [`${RUN}.mode("fast").build()`, `${RUN}.jobs("4").build()`];
      await expect(evaluate(newUser(), language, { OddBuilder: generate(oddTree()) }, wrong)).rejects.toThrow(
        language === "rust" ? /(?=.*expected `OddRunMode`)(?=.*: Number)/s : /"fast".*not assignable.*'number'/s,
      );
    });
  }
});

test("any words get valid, distinct names", () => {
  const word = fc.oneof(
    fc.string({ unit: "binary", maxLength: 4 }),
    fc.stringMatching(/^-{0,2}[aA1_.-]{0,3}(build|if)?$/),
  );
  const property = fc.property(
    fc.array(word, { maxLength: 30 }),
    fc.constantFrom(camelCase, snakeCase),
    (words, join) => {
      const wanted = words.map((one) => ({ words: wordsOf(one), role: "option" as const }));
      const names = methodNames(wanted, { join, keywords: ["if"], reserved: ["build"] });
      expect(new Set([...names, "if", "build"]).size).toBe(words.length + 2);
      for (const name of names) expect(name).toMatch(/^[a-z]\w*$/);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
