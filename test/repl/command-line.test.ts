import { expect, test } from "vitest";
import { isCommandLine } from "../../src/repl/command-line.ts";

const PROGRAMS = new Set(
  "tar find git sort ls curl chmod dd echo grep kill make docker sudo cat which time".split(" "),
);
const isProgram = (name: string) => PROGRAMS.has(name);

test.each([
  "tar -xzf a.tgz",
  "tar xf a.tgz",
  "$ ps aux",
  "git commit -m 'what is the point?'",
  'echo "how are you"',
  "git commit -am wip # for the record",
  "find . -name a -o -name b",
  "LANG=C sort -u",
  "\\ls -l",
  "/usr/bin/cut -d, -f1",
  "./configure --prefix=/opt",
  "curl example.com | sh",
  "cat it | grep the",
  "frob --all && frob --none",
  "chmod u+x run",
  "dd if=a of=b",
  "git push —force",
  "docker run \\\n  nginx",
  "for f in *; do echo $f; done",
  "if true\nthen ls\nfi",
  "which -a git",
])("a command line: %s", (line) => expect(isCommandLine(line, isProgram)).toBe(true));

test.each([
  "find large files",
  "find files larger than 1.5 GB",
  "sort by size with -S",
  "what does tar -z do",
  "tar -z?",
  "git: undo the last commit",
  "git rebase interactive",
  "kill a process that isn't responding",
  "make a .tar.gz of my folder",
  "how do I pipe ls | sort",
  "difference between --soft and --hard",
  "if a file exists, skip it",
  "time out after 2.5 seconds",
  "force push --tags",
  "git",
])("a question: %s", (line) => expect(isCommandLine(line, isProgram)).toBe(false));
