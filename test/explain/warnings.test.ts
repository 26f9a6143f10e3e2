import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { shippedFile } from "../../src/config/folders.ts";
import { conventionOf, redirectWarnings, warningsFor, wrapperOf } from "../../src/explain/data.ts";
import { newUser } from "../support/user.ts";

/** With an empty PATH: a warning must not depend on the tool's help, and nothing here can be run. */
async function warningsOf(line: string) {
  const user = newUser();
  const { warnings } = await user.json(["explain", line], { env: { PATH: user.bin } });
  return warnings.map(({ message }) => message);
}

test.for([
  ["rm -rf build", /without asking/],
  ["sudo -u root rm -R --force build", /without asking/],
  ["find . -exec rm -fr {} +", /without asking/],
  ["git push -f", /forced push/],
  ["git push origin +main", /forces the push/],
  ["git reset --hard HEAD~1", /hard reset/],
  ["dd if=a.img of=/dev/sdb", /device/],
  ["cat a.img > /dev/nvme0n1", /device/],
  ["mkfs.ext4 /dev/sdb1", /erases/],
  ["curl -L url | sudo bash -s -- -y", /download/],
  ["wget -O- url | gunzip | sh", /download/],
  ['sh -c "$(curl url)"', /download/],
  ["bash <(curl url)", /download/],
] as const)("%s gets a warning", async ([line, message]) => {
  expect(await warningsOf(line)).toEqual([expect.stringMatching(message)]);
});

test.for([
  "rm -f a",
  "echo rm -rf /",
  "git push -fn",
  "git reset --soft HEAD~1",
  "dd if=/dev/sda of=a.img",
  "ls > /dev/null < /dev/sda",
  "curl url | sh parse.sh",
  "curl url; sh",
  "cat a.sh | sh",
])("%s gets none", async (line) => {
  expect(await warningsOf(line)).toEqual([]);
});

test.for([
  ["wrappers", wrapperOf],
  ["conventions", conventionOf],
  ["warnings", (command: string) => warningsFor(command)[0]],
] as const)("every entry of %s.json is valid, and none of its fields is misspelt", ([file, load]) => {
  for (const { commands, ...fields } of JSON.parse(
    readFileSync(shippedFile("index", "explain", `${file}.json`), "utf8"),
  )) {
    const loaded = commands?.map(load) ?? redirectWarnings();
    const stated = file === "warnings" ? ["message"] : Object.keys(fields);
    for (const one of loaded) expect(Object.keys(one)).toEqual(expect.arrayContaining(stated));
  }
});
