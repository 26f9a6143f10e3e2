// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are shell code
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { execaSync } from "execa";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RcFiles } from "../../src/catalog/rc/files.ts";
import { readRcFiles } from "../../src/catalog/rc/read-rc.ts";
import { RcReader } from "../../src/catalog/rc/reader.ts";
import { newUser, type User } from "../support/user.ts";

function parsed(text: string) {
  const reader = new RcReader(new RcFiles("/nowhere"), {}, false);
  reader.readText(text, "/nowhere/.zshrc", "rc");
  return reader.definitions;
}

const brief = (text: string) => parsed(text).map(({ kind, name, definition }) => `${kind} ${name}: ${definition}`);

test.each([
  ["alias ll='ls -l' la=\"ls -A\"", ["alias ll: ls -l", "alias la: ls -A"]],
  ["alias -- -='cd -' ..=\"cd ..\"", ["alias -: cd -", "alias ..: cd .."]],
  ["alias say='echo it'\\''s # here'", ["alias say: echo it's # here"]],
  ["alias two='a\n  b'", ["alias two: a\n  b"]],
  ["alias -g G='| grep'; alias -s md=less", ["alias G: | grep", "alias *.md: less"]],
  ["command -v bat >/dev/null && builtin alias cat=bat", ["alias cat: bat"]],
  ["alias a=b; unalias a; alias", []],
  ["cat <<EOF\nalias not=this\nEOF\necho 'alias nor=this'", []],
  ["f() { alias inner=x; }", ["function f: f() { alias inner=x; }"]],
  ["function a-b::c {\n  x\n}", ["function a-b::c: function a-b::c {\n  x\n}"]],
  ["if x; then\n  f() {\n    y\n  }\nfi", ["function f: f() {\n  y\n}"]],
  ["function a b { x }", ["function a: function a b { x }", "function b: function a b { x }"]],
  ['export A=1 B="$A/x"; C=3; export C; D=4', ["export A: 1", "export B: $A/x", "export C: 3"]],
  ["typeset -gx A=1; declare -a B=(1); export -f f", ["export A: 1"]],
  ["bindkey -e; bindkey '^r' search; bindkey -M vicmd v edit", ["keybind ^R: search", "keybind vicmd v: edit"]],
  ["bindkey $'\\e[A' up", ["keybind ^[[A: up"]],
  ["bind -x '\"\\C-t\": pick'; bind 'set bell-style none'", ["keybind ^T: pick"]],
  ["compdef _git g gl=git-log", ["completion g: _git", "completion gl: _git"]],
  ["complete -o default -F _k k kc", ["completion k: _k", "completion kc: _k"]],
  ["[[ $x == (a|b)* ]] && alias o=open", ["alias o: open"]],
  ["if [[ -n $x ]] { alias q=r }", ["alias q: r"]],
])("reads %j", (text, expected) => {
  expect(brief(text)).toEqual(expected);
});

const ZSH_ONLY = [
  "() { echo hi }",
  "function {\n  local a\n}",
  "one() { echo hi }",
  "for x (a b) print $x",
  "for k v in ${(kv)h}; do\n  print $k\ndone",
  "foreach x (a b)\n  print $x\nend",
  "{ risky } always { tidy }",
  "repeat 3 { print hi }",
  "if (( x )) {\n  y\n} else {\n  z\n}",
  "diff =(a) =(b) &!",
  "case $x in\n  (a|b) y ;|\n  (*) z ;;\nesac",
  "print ${(j:,:)list} ${${0:A}:h} **/*(#qN.om[1])",
  "print ${(s:':)x}",
  "[[ $v == <1-9>(|.*) ]] || print no",
  "long() {\n  for i ($x) print $i\n  alias hidden=1\n}",
  "if unclosed; then",
  "done",
];
const AFTER = "alias b='two words'\nf() {\n  echo ${x} 'y'\n}\nexport C=\"3\"";

describe("syntax that Bash lacks", () => {
  test.each(ZSH_ONLY)("%j loses no other definition", (syntax) => {
    const found = parsed(`alias a=1\n${syntax}\n${AFTER}\n`).filter(({ name }) => !/^(one|long)$/.test(name));
    const next = syntax.split("\n").length + 2;
    expect(found.map(({ name, line }) => `${name}:${line}`)).toEqual([
      "a:1",
      `b:${next}`,
      `f:${next + 1}`,
      `C:${next + 4}`,
    ]);
  });

  test("nor does any mixture of it", () => {
    const property = fc.property(fc.array(fc.constantFrom(...ZSH_ONLY), { maxLength: 40 }), (pieces) => {
      const text = pieces.map((piece, at) => `${piece}\nalias a${at}='x ${at}'`).join("\n");
      const aliases = parsed(text).filter(({ kind }) => kind === "alias");
      expect(aliases.map(({ definition }) => definition)).toEqual(pieces.map((_, at) => `x ${at}`));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test("a function longer than the parser's first window stays whole", () => {
    const source = `big() {\n${"  echo x\n".repeat(700)}}`;
    expect(brief(`() { a }\n${source}\nalias z=1`)).toEqual([`function big: ${source}`, "alias z: 1"]);
  });
});

test("a line with thousands of definitions is read whole", () => {
  expect(parsed(Array.from({ length: 5000 }, (_, at) => `alias a${at}=b`).join("; "))).toHaveLength(5000);
});

test("any text gives definitions on real lines, with no control character", () => {
  const tokens = [
    ..."(){}'\"`$;|#=\\\n\n \x1b",
    "alias a=",
    "f() ",
    "for x in ",
    "do ",
    "done",
    "if ",
    "<<E\n",
    "export ",
  ];
  const property = fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 60 }), (pieces) => {
    const text = pieces.join("");
    for (const { line, name, definition } of parsed(text)) {
      expect(line).toBeLessThanOrEqual(text.split("\n").length);
      expect(name + definition).not.toContain("\x1b");
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ["# Lists files,\n# in full\nalias a=b", "Lists files, in full"],
  ["# Far away\n\nalias a=b", ""],
  ["alias a='b # no' # beside", "beside"],
  ["a() {\n  # Inside\n  b\n}", "Inside"],
  ["#!/bin/zsh\nalias a=b", ""],
  ["# Old\n#alias a=old\nalias a=b", ""],
  ["# ------\n# Real\nalias a=b", "Real"],
  ["#:: Git\nalias a=b", ""],
])("%j is described as %j", (text, description) => {
  expect(parsed(text)[0].description).toBe(description);
});

test("a category ends at the next marker or after two blank lines, but not inside a function", () => {
  const text = "alias a=1\n#:: Git\nalias b=1\n\nc() {\n\n\n  x\n}\nalias d=1\n#:: Files\nalias e=1\n\n\nalias f=1";
  expect(parsed(text).map(({ category }) => category)).toEqual([undefined, "Git", "Git", "Git", "Files", undefined]);
});

describe("following source", () => {
  const read = async (user: User) => readRcFiles(await user.workspace(), "zsh");
  const names = async (user: User) =>
    (await read(user)).definitions.flatMap(({ kind, name }) => (kind === "alias" ? name : []));

  test.each([
    "source ~/d/one.zsh",
    '. "$HOME/d/one.zsh"',
    "[ -f ~/d/one.zsh ] && source ~/d/one.zsh",
    'D=${HOME}/d\nif [[ -r $D/one.zsh ]]; then . "$D"/one.zsh; fi',
    "source ${UNSET:-~/d}/one.zsh",
    "source ${0:A:h}/d/one.zsh",
    'source "$(dirname "${BASH_SOURCE[0]}")/d/one.zsh"',
    "source ~/d/*.zsh",
    'for f in ~/d/*.zsh; do source "$f"; done',
    "for f in ~/*/*.zsh(N); do\n  source $f\ndone",
    "for f (~/d/**/*(N.)) source $f",
    "for f in ~/d/*.zsh; source $f",
    "for name in {none,one}; do . ~/d/$name.zsh; done",
    'files=(~/d/none ~/d/one.zsh)\nfor f in "${files[@]}"; do . $f; done',
  ])("%j", async (line) => {
    const user = newUser();
    const file = user.write("d/one.zsh", "\nalias one=1");
    user.write(".zshrc", line);
    expect((await read(user)).definitions).toMatchObject([{ name: "one", file, line: 2, origin: "rc" }]);
  });

  test("a glob works below a folder with a space and brackets", async () => {
    const user = newUser();
    user.write("my (dot) [files]/a.zsh", "alias a=1");
    user.write(".zshrc", 'for f in "$HOME/my (dot) [files]"/*.zsh; do source "$f"; done');
    expect(await names(user)).toEqual(["a"]);
  });

  test("a cycle, also through a link, ends", async () => {
    const user = newUser();
    symlinkSync(user.write(".zshrc", "alias a=1\nsource ~/other\nalias c=1"), join(user.home, "link"));
    user.write("other", "source ~/link\nsource ~/other\nalias b=1");
    expect(await names(user)).toEqual(["a", "b", "c"]);
  });

  test("nothing is run, a pipe is not read, and a huge file is skipped aloud", async () => {
    const user = newUser();
    user.script("tool", "");
    execaSync("mkfifo", [join(user.home, "pipe")]);
    user.write("huge", "#".repeat(2_000_001));
    user.write(".zshrc", "source $(tool)/x\nsource <(tool)\nsource ~/pipe\nsource ~/huge\nsource ~\nalias a=1");
    expect(await read(user)).toMatchObject({
      definitions: [{ name: "a" }],
      notices: [expect.stringMatching(/huge.*2 MB/)],
    });
    expect(user.calls()).toEqual([]);
  });

  test("~/.zshenv can move the other files", async () => {
    const user = newUser();
    user.write(".zshenv", "ZDOTDIR=~/.config/zsh");
    user.write(".config/zsh/.zshrc", "alias moved=1");
    expect(await names(user)).toEqual(["moved"]);
  });

  test("the config names the files, and turns following off", async () => {
    const user = newUser();
    user.config('[sources]\nrc_files = ["~/my dots/*.sh", "~/gone"]\nfollow_source = false');
    user.write("my dots/a.sh", "alias a=1\nsource ~/.zshrc");
    user.write(".zshrc", "alias b=1");
    expect(await read(user)).toMatchObject({
      definitions: [{ name: "a" }],
      notices: [expect.stringContaining("~/gone")],
    });
  });

  test.each([
    ["CRLF", Buffer.from("# Café\r\nalias a='é'\r\nf() {\r\n  x\r\n}\r\n")],
    ["Latin-1", Buffer.from("# Café\nalias a='é'\nf() {\n  x\n}\n", "latin1")],
    ["a byte-order mark", Buffer.from("\uFEFF# Café\nalias a='é'\nf() {\n  x\n}")],
  ])("a file with %s", async (_, bytes) => {
    const user = newUser();
    user.write(".zshrc", bytes);
    expect((await read(user)).definitions).toMatchObject([
      { definition: "é", description: "Café" },
      { definition: "f() {\n  x\n}" },
    ]);
  });
});
