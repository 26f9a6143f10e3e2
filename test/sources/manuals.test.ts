import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { parseHelp } from "../../src/parse/parse.ts";
import { locateProgram } from "../../src/sources/locate.ts";
import { parseManSummaries } from "../../src/sources/man-database.ts";
import { renderManFile } from "../../src/sources/man-render.ts";
import { reading } from "../parse/notation.ts";
import { lacks } from "../support/programs.ts";
import { newUser } from "../support/user.ts";

const MAN = String.raw`.TH TEA 1 2024-01-01 "tea 1" "Kitchen"
.SH NAME
tea \- brew a pot of thé
.SH SYNOPSIS
.B tea
[\fB\-q\fR] [\fB\-m\fR \fIminutes\fR] \fIpot\fR
.SH OPTIONS
.TP
.B \-q
Say less.
.TP
.BI \-m " minutes"
Steep this long.
`;
const MDOC = `.Dd January 1, 2024
.Dt TEA 1
.Os
.Sh NAME
.Nm tea
.Nd brew a pot of thé
.Sh SYNOPSIS
.Nm
.Op Fl q
.Op Fl m Ar minutes
.Ar pot
.Sh DESCRIPTION
.Bl -tag -width Ds
.It Fl q
Say less.
.It Fl m Ar minutes
Steep this long.
.El
`;

describe.each(["groff", "mandoc", "man"])("with %s as the only formatter", (formatter) => {
  test.skipIf(lacks(formatter)).each(Object.entries({ MAN, MDOC }))("a page in %s reads the same", async (_, roff) => {
    const user = newUser();
    // The stand-in restores the PATH, since a formatter runs other programs.
    user.script(formatter, `PATH='${process.env.PATH}' exec '${locateProgram(formatter, process.env)}' "$@"`);
    const text = await renderManFile(user.manual("tea", roff), { ...user.env, PATH: user.bin });
    const spec = parseHelp(text, "tea");
    expect(reading(spec)).toEqual({
      summary: "brew a pot of thé",
      options: ["-q", "-m <minutes>"],
      arguments: ["pot"],
    });
    expect(text).toMatch(/^NAME\n.*Steep this long\.$/s);
  });
});

test.skipIf(lacks("groff"))("compressed pages, links and .so pointers are followed", async () => {
  const user = newUser();
  const page = user.write("man/man1/tea.1.gz", gzipSync(MAN));
  const link = join(user.home, "man/man1/chai.1.gz");
  symlinkSync(page, link);
  for (const file of [link, user.manual("cha", ".so man1/tea.1\n")])
    expect(await renderManFile(file, user.env)).toContain("Steep this long.");
});

test("the note that a minimized system prints is no page", async () => {
  const user = newUser();
  user.script("man", "echo 'Manuals were removed from this system.'; echo; echo 'Restore them first.'");
  expect(await renderManFile(user.manual("tea", MAN), { PATH: user.bin })).toBeUndefined();
});

test.each([
  "tea (1)     - brew\nchai (1)    - brew",
  "tea, chai(1) - brew",
  "tea(1), chai(1)   - brew\npot(3) - a call",
])("summaries are read from %j", (listing) =>
  expect(Object.fromEntries(parseManSummaries(listing))).toEqual({ tea: "brew", chai: "brew" }),
);
