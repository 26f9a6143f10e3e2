// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are shell code
import { expect, test } from "vitest";
import { masked, maskSecrets } from "../../src/catalog/mask.ts";

// Put together here, so that no scanner takes them for real keys.
const RANDOM = ["x7Kq2Lm9", "Zr4Tb8Wc", "1Nd6Hy3V", "g5Js0Pf2"].join("");

test.each([
  ["API_TOKEN=@ run", "hunter2"],
  ['PGPASSWORD="@" psql', "two words"],
  ["local dbPass='@'", "hunter2"],
  ["tool --password @ --user me", "hunter2"],
  ["tool --api-key=@", "hunter2"],
  ["psql postgres://me:@@db/app", "hunter2"],
  ["curl -u me:@ host", "hunter2"],
  ['curl -H "Authorization: Bearer @" host', "hunter2"],
  ["curl -H 'X-Api-Key: @' host", "hunter2"],
  ["curl 'host/?access_token=@&page=2'", "hunter2"],
  [`curl -d '{"password": "@"}'`, "hunter2"],
  ["mysql -uroot -p@ app", "hunter2"],
  ["sshpass -p @ ssh host", "hunter2"],
  ["echo ${MY_TOKEN:-@}", "hunter2"],
  ["echo @", `ghp_${"a".repeat(36)}`],
  ["echo @", `sk-${"a".repeat(30)}`],
  ["echo @", `AKIA${"A".repeat(16)}`],
  ["echo @", `eyJ${"a".repeat(12)}.${"b".repeat(12)}.c`],
  ["echo '@'", ["-----BEGIN", "PRIVATE KEY-----\nabc\n-----END PRIVATE KEY-----"].join(" ")],
  ["login-with @", RANDOM],
  ["login-with @", "0f".repeat(20)],
])("masks %s", (template, secret) => {
  expect(maskSecrets(template.replace("@", secret))).toBe(template.replace("@", "********"));
});

test.each([
  "TOKEN=$(pass show work) run",
  'curl -H "Authorization: Bearer $TOKEN"',
  'tool --password "$1"',
  "docker login --password-stdin host",
  "docker run -u 1000:1000 -p 80:80 image",
  "TOKEN_FILE=secrets.txt KEYTIMEOUT=20 sort --key=2",
  "git log --author=me --pretty=oneline",
  "mkdir -p a && ssh -p 22 host",
  "/usr/lib/jvm/java-17-openjdk-amd64/bin:~/.nvm/versions/node/v20.11.1/bin",
  "aarch64-unknown-linux-gnu-gcc-12 history-incremental-pattern-search-backward",
])("leaves %s", (code) => {
  expect(maskSecrets(code)).toBe(code);
});

test.each([
  ["AWS_SECRET_ACCESS_KEY", "short", "********"],
  ["STRIPE_KEY", "a b", "********"],
  ["DB_PASS", "$ecr3t!", "********"],
  ["GITHUB_TOKEN", "$(gh auth token)", "$(gh auth token)"],
  ["SSH_AUTH_SOCK", "/tmp/agent", "/tmp/agent"],
  ["PASSWORD_STORE_DIR", "vault", "vault"],
  ["EDITOR", "vim", "vim"],
])("the export %s=%s is kept as %s", (name, definition, expected) => {
  expect(masked({ kind: "export", name, definition, description: "", origin: "rc" }).definition).toBe(expected);
});
