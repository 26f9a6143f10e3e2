import { dropControls } from "../sources/clean.ts";
import type { Definition } from "./entry.ts";

const MASK = "********";
// A shorter value would be found inside ordinary words.
const MIN_TRACED_LENGTH = 6;

const SECRET_WORD =
  /(token|secret|pass(w(or)?d|phrase)|credential|(api|access|private|secret|license)key)s?$|^(key|pass|pw|pwd|pat|auth|authorization|cookie|salt|dsn|sig|signature|webhook)$|^(bw|op) session\b/;
// `TOKEN_FILE` and `--password-stdin` say where a secret is, not what it is.
const ABOUT_A_SECRET =
  /^(file|path|dir|home|sock|stdin|cmd|command|helper|store|name|user|type|mode|method|length|ttl|timeout|bindings?)$/;

const VALUE = String.raw`\$?'[^']*'|"(?:\\[^]|[^"\\])*"|\\"[^"]*\\"|(?:\\.|[^\s'"\\;&|<>()\`])+`;
const ASSIGNMENT = /(?<![\w.-])([\w.-]{2,80})(?:\+?=|\\?["']: ?|(?<=[\s"']--[\w-]+) +(?![-\s]))/g;
const VALUE_HERE = new RegExp(VALUE, "y");

/** What comes before a secret, as group 1. */
const SECRETS_IN_CONTEXT = [
  /(:\/\/[^\s/:@]{0,200}:)[^\s/]{1,500}(?=@)/g,
  /(\b(?:authorization: *(?:(?:bearer|basic|token|digest) +)?|bearer +))(?!(?:bearer|basic|token|digest) )[^\s'"\\]{4,}/gi,
  /(["' ](?:[\w-]{0,40}-(?:key|token|secret|auth)|api_?key): *)[^\s'"\\]+/gi,
  /(["']cookie: *)[^'"\\\n]+/gi,
  /(\s(?:-u ?|--(?:proxy-)?user[ =])["']?[\w.@+-]{0,80}:)(?!\d{1,5}\b)[^\s'"]+/g,
  /(\/(?:services\/T\w+\/B\w+|webhooks\/\d+)\/)[\w-]+/g,
  new RegExp(String.raw`(\b(?:mysql|mariadb)\w*(?= )[^\n|;]{0,200}? -p)(?:${VALUE})`, "g"),
  new RegExp(
    String.raw`(\b(?:sshpass -p ?|login(?= )[^\n|;]{0,200}? -p |redis-cli(?= )[^\n|;]{0,200}? -a ))(?:${VALUE})`,
    "g",
  ),
  /(\$\{\w{0,80}(?:TOKEN|SECRET|PASSWORD|_KEY|_PASS):?[-=])[^}\n]+/g,
];
const SECRET_SHAPES =
  /-----BEGIN [A-Z ]*PRIVATE KEY-----[\s\S]*?(?:-----END [A-Z ]*-----|$)|\b(?:(?:sk|xox[a-z]|glpat|pypi)-|(?:gh[pousr]|github_pat|[sr]k_(?:live|test))_)[\w-]{16,}|\b(?:npm|hf)_[A-Za-z\d]{30,}|\bA[KS]IA[A-Z\d]{16}\b|\bAIza[\w-]{30,}|(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g;
const LONG_RUN = /[\w+/-]{24,}={0,2}/g;

/** The definition as it may be stored, shown and sent: no secret, and no control character. */
export function masked<Item extends Definition>(item: Item): Item {
  const text = dropControls(item.definition);
  return {
    ...item,
    name: dropControls(item.name).replace(/\s/g, " "),
    definition: isSecretExport(item) ? MASK : maskSecrets(text),
    description: maskSecrets(dropControls(item.description)),
    ...(item.category && { category: maskSecrets(dropControls(item.category)) }),
  };
}

/** A live shell has expanded `alias x="tool $TOKEN"`, so each secret that it exports is hidden wherever it stands. */
export function allMasked(items: Definition[]): Definition[] {
  const secrets = items
    .filter((item) => isSecretExport(item) && item.definition.length >= MIN_TRACED_LENGTH)
    .map(({ definition }) => definition)
    .sort((a, b) => b.length - a.length);
  const hide = (text: string): string => secrets.reduce((rest, secret) => rest.replaceAll(secret, MASK), text);
  return items.map((item) => masked({ ...item, definition: hide(item.definition) }));
}

function isSecretExport({ kind, name, definition }: Definition): boolean {
  return kind === "export" && isSecretName(name) && !isHarmless(definition);
}

/** Hides what looks secret in a piece of shell code, by the name before it or by its own shape. */
export function maskSecrets(code: string): string {
  let text = maskAssignments(code.replace(SECRET_SHAPES, MASK));
  for (const pattern of SECRETS_IN_CONTEXT) {
    text = text.replace(pattern, (whole, before: string) =>
      isReference(unquote(whole.slice(before.length))) ? whole : before + MASK,
    );
  }
  return text.replace(LONG_RUN, (run) => (looksRandom(run) ? MASK : run));
}

function maskAssignments(code: string): string {
  let [done, from] = ["", 0];
  for (const { 0: before, 1: name = "", index } of code.matchAll(ASSIGNMENT)) {
    if (index < from || !isSecretName(name)) continue;
    const start = index + before.length;
    VALUE_HERE.lastIndex = start;
    const [value] = VALUE_HERE.exec(code) ?? [];
    if (!value || isHarmless(unquote(value))) continue;
    done += code.slice(from, start) + value.replace(unquote(value), MASK);
    from = start + value.length;
  }
  return done + code.slice(from);
}

function isSecretName(name: string): boolean {
  // `PWD` is the folder, and `key` is a common variable, or a flag that names a column or a file.
  if (/^(PWD|-*key|--no-.*)$/.test(name)) return false;
  const words = name.split(/[-_.]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  if (ABOUT_A_SECRET.test(words.at(-1) ?? "")) return false;
  return [...words, words.slice(0, 2).join(" ")].some((word) => SECRET_WORD.test(word));
}

function unquote(value: string): string {
  return /^\$?(\\?["'])([\s\S]*)\1$/.exec(value)?.[2] ?? value;
}

/** The code fetches the secret, and so does not hold it. */
function isReference(value: string): boolean {
  return /^(\$(\d|[A-Z_][A-Z\d_]*|[a-z_]+|[@*])?$|\$\{[^}]*\}$|\$\(|`)/.test(value);
}

function isHarmless(value: string): boolean {
  return isReference(value) || /^(|[01]|true|false|yes|no|(~|\.|\$HOME|\/(etc|home|Users|run|var))\/\S*)$/.test(value);
}

/** Names and paths are made of words. A key keeps switching between digits and the two cases. */
function looksRandom(run: string): boolean {
  if (/^[\da-f]{32,}$/i.test(run)) return true;
  if (!/\d/.test(run) || !/[a-z]/i.test(run) || /^\/[a-z]+\//i.test(run)) return false;
  const switches = run.match(/[a-z](?=[A-Z\d])|[A-Z](?=[A-Z][a-z]|\d)|\d(?=[A-Za-z])/g)?.length ?? 0;
  return switches >= run.length / 5 && run.split(/[/_-]/).some((part) => part.length >= 12);
}
