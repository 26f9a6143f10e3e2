import { pathToFileURL } from "node:url";
import SwaggerParser from "@apidevtools/swagger-parser";
import { Ajv2020 } from "ajv/dist/2020.js";
import { execaSync } from "execa";
import { chromium } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { escapeHtml } from "../../src/generate/docs/escape-html.ts";
import { generatorFor } from "../../src/generate/generate.ts";
import { treeOf } from "../../src/generate/tree.ts";
import { locateProgram } from "../../src/sources/locate.ts";
import { lacks } from "../support/programs.ts";
import { newUser } from "../support/user.ts";
import { AWKWARD, oddTree, optionOf, specOf } from "./fixtures.ts";

const docs = (format: string, tree = oddTree()) => generatorFor("docs", format)(tree);

describe("markdown", () => {
  test("has contents that lead to each command, and all its sections", () => {
    const markdown = docs("markdown");
    expect(markdown).toContain("- [odd run](#odd-run): Run a job");
    expect(markdown.match(/^#+ [A-Za-z ]+$/gm)?.join(" ")).toBe(
      "# odd ## Contents ## Commands ## Options ## odd run ### Usage ### Arguments ### Options ### Environment ### Examples # Run one",
    );
  });

  test.skipIf(lacks("cmark-gfm"))("keeps every mark of the help once GitHub's parser has rendered it", () => {
    const input = docs("markdown");
    const html = execaSync("cmark-gfm", ["--unsafe", "-e", "table", "-e", "strikethrough"], { input }).stdout;
    const text = escapeHtml(AWKWARD).replaceAll("&#39;", "'");
    expect(html).toContain(`<td><code>--continue</code></td>\n<td>${text}</td>`);
    expect(html).toContain(`<p>${text}</p>`);
    expect(html).toContain(`# Run one\nodd run ${text}\n</code></pre>`);
    expect(html).toContain("<td><code>--mode &lt;a|b&gt;</code></td>");
    expect(html).toContain("Where <code>jobs | logs</code> live");
    expect(html).not.toContain("<img");
  });

  test("lists options that every page repeats only once", () => {
    const shared = ["--json", "--quiet", "--debug"].map((flag) => optionOf(flag));
    const spec = specOf("t a", { options: [optionOf("--own"), ...shared] });
    const root = specOf("t", { options: shared, subcommands: [{ name: "a", aliases: [], summary: "", spec }] });
    const [, chapter] = docs("markdown", treeOf(["t"], root)).split("## t a");
    expect(chapter.match(/`--\w+`|It also.*/g)).toEqual(["`--own`", "It also takes the options of [t](#t)."]);
  });
});

test.skipIf(lacks("chromium"))("the html page shows help as text, filters it, and loads nothing", async () => {
  const url = pathToFileURL(newUser().write("odd.html", docs("html"))).href;
  const browser = await chromium.launch({ executablePath: locateProgram("chromium", process.env) });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url);
  expect(await page.locator(".summary").first().textContent()).toBe(AWKWARD);
  expect(await page.locator("img").count()).toBe(0);

  await page.keyboard.type("/run --jobs");
  expect(await page.locator("dt:visible").allTextContents()).toEqual(["-j, --jobs <value>"]);
  expect(await page.locator("nav a:visible").allTextContents()).toEqual(["odd run"]);
  await page.keyboard.press("Escape");
  await page.locator("nav a:visible").nth(1).click();
  expect(await page.locator(":target h2").textContent()).toBe("odd run");
  expect(requests).toEqual([url]);
});

describe("jsonschema", () => {
  const schema = JSON.parse(docs("jsonschema"));
  const isValid = new Ajv2020({ strict: true }).compile(schema);

  test.each([
    [{}, true],
    [{ jobs: 8, color: "never", tag: ["a", "b"], cache: false, O: true }, true],
    [{ jobs: 9 }, false],
    [{ jobs: "2" }, false],
    [{ color: "pink" }, false],
    [{ tag: "a" }, false],
    [{ unheard: true }, false],
    [{ name: undefined }, false],
  ])("takes the options %j: %s", (options, expected) => {
    const run = { options: { name: "x", ...options }, arguments: { job: "a", file: ["b"] } };
    expect(isValid({ subcommand: { run } })).toBe(expected);
  });

  test("needs a required argument, and has only the defaults that are valid", () => {
    expect(isValid({ subcommand: { run: { options: { name: "x" } } } })).toBe(false);
    const { jobs, color, mode } = schema.$defs["odd.run"].properties.options.properties;
    expect([jobs.default, color.default, mode.default]).toEqual([2, "auto", undefined]);
  });
});

test("openapi is valid, with one operation for each command", async () => {
  const { paths } = await SwaggerParser.validate(JSON.parse(docs("openapi")));
  expect(Object.keys(paths).slice(0, 3)).toEqual(["/odd", "/odd/run", "/odd/build"]);
  expect(new Set(Object.values(paths).map(({ post }) => post.operationId)).size).toBe(7);
});

test.for(["curl", "git remote", "docker volume"])("the schemas of the real %s are valid", async (command, { skip }) => {
  skip(lacks(command.split(" ")[0]));
  const user = newUser({ systemManuals: true });
  const generate = (format: string) => user.json(["--timeout", "60", "generate", "docs", format, command]);
  const isValid = new Ajv2020({ strict: true }).compile(await generate("jsonschema"));
  expect(isValid({ options: { "no-such-option": true } })).toBe(false);
  expect(await SwaggerParser.validate(await generate("openapi"))).toMatchObject({ info: { title: command } });
});
