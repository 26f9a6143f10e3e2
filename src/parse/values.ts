import type { OptionTerm } from "./option-term.ts";
import type { Option, OptionValue, ValueType } from "./spec.ts";

const NUMBER = /^(n|#|num(ber)?|u?int(eger)?\d*|long|float\d*|double|decimal|count|integer range|float range)$/i;
const DIRECTORY = /(^|[\W_])(dir|directory|folder)$|dir$/i;
const FILE = /(file(name)?|archive)s?$/i;

const DEPRECATION =
  /^\W*(deprecated|obsolete)\b(?! (warn|api|feat))|[[(]deprecated\b|^(.{0,200}\. )?this (option|flag) (is|has been) (now )?(deprecated|obsolete)|• deprecated:/i;

export function typeOfPlaceholder(name: string): ValueType {
  if (NUMBER.test(name)) return "number";
  if (/(^|[\W_])ur[li]$/i.test(name)) return "url";
  const isPath =
    DIRECTORY.test(name) ||
    (FILE.test(name) && !/profiles?$/i.test(name)) ||
    /(^|[\W_])path(name|spec)?s?$/i.test(name);
  return isPath && !/[=|@:]/.test(name) ? "path" : "string";
}

/** Everything that a row's term and description say about an option. */
export function toOption(term: OptionTerm, description: string): Option {
  const option: Option = { flags: term.flags, description };
  const value = readValue(term, description);
  const opening = description.slice(0, 600);
  if (value) option.value = value;
  if (term.negatable) option.negatable = true;
  if (term.repeatable || isRepeatable(term, description)) option.repeatable = true;
  if (term.notes.includes("required") || /[[(]required[\])]|^required[.:]/i.test(opening)) option.required = true;
  if (term.notes.includes("deprecated") || DEPRECATION.test(opening)) {
    option.deprecated = true;
  }
  return option;
}

function isRepeatable({ value }: OptionTerm, description: string): boolean {
  if (/^(list|strings|stringArray|stringSlice|stringToString|map|mount|filter|\[\])$/.test(value?.text ?? ""))
    return true;
  return /\b(can|may) be (\w+ ){1,3}(multiple|several|many) times|\b(can|may) be (repeated|\w+ more than once)|\brepeatable\b|\[array\]|multiple \S+ (options|flags) (are|may|can)/i.test(
    description,
  );
}

function readValue(term: OptionTerm, description: string): OptionValue | undefined {
  // A trailing `[string]` or a leading `(string)` is how some formats say that there is a value.
  const noted = term.notes.find((note) => !/boolean|required|preview|deprecated|experimental/.test(note));
  const tagged = /\[(string|number|array)\]|\[(choices):/.exec(description)?.slice(1).find(Boolean);
  const written = term.value?.text ?? noted ?? tagged;
  if (written === undefined) return undefined;

  const literal = term.value?.isAssigned ? literalDefault(written) : undefined;
  if (literal?.type === "boolean") return undefined;
  const name =
    literal || /^\.*$/.test(written)
      ? "value"
      : written.replace(/\.{3}$/, "").replace(/^<([^<>]*)>$|^\{([^{}]*)\}$|^\(([^()]*)\)$/, "$1$2$3");
  const type = literal?.type ?? typeOfPlaceholder(name.replace(/ \[.*/, ""));
  const value: OptionValue = { name, optional: term.value?.optional ?? false, type };
  const flagName = term.flags.findLast((flag) => flag.length > 2) ?? "";
  if (/^(value|string|text|arg)$/i.test(name) && type === "string") value.type = typeOfFlag(flagName);

  const choices = (literal ? undefined : choicesInPlaceholder(written)) ?? choicesInDescription(description);
  if (choices) Object.assign(value, { type: "choice", choices });
  if (value.type === "path" && (DIRECTORY.test(name) || DIRECTORY.test(flagName))) value.pathKind = "directory";
  else if (value.type === "path" && FILE.test(name)) value.pathKind = "file";
  const fallback = literal?.text || defaultIn(description);
  if (fallback) value.default = fallback;
  const range = rangeIn(`${written} ${description.slice(0, 300)}`);
  if (range && !choices) Object.assign(value, { type: "number", range });
  return value;
}

function typeOfFlag(flag: string): ValueType {
  const type = typeOfPlaceholder(flag.replace(/^-+/, ""));
  return type === "number" ? "string" : type;
}

/** Some formats write the default where others write a placeholder: `--watch=false`, `--selector=''`. */
function literalDefault(written: string): { type: ValueType; text: string } | undefined {
  if (/^(true|false)$/.test(written)) return { type: "boolean", text: written };
  if (/^-?\d+$/.test(written)) return { type: "number", text: written };
  if (/^'.*'$|^\[\]$|^(\d+[hms])+$/.test(written))
    return { type: "string", text: written.slice(/^\d/.test(written) ? 0 : 1).replace(/['\]]$/, "") };
  return undefined;
}

function choicesInPlaceholder(written: string): string[] | undefined {
  const inner = written.replace(/^[<{([](.*)[>})\]]$/, "$1");
  const separator = written.startsWith("{") && !inner.includes("|") ? "," : "|";
  const choices = inner.split(separator).map((choice) => choice.trim());
  const isLiteral = (choice: string): boolean =>
    /^[\w.+-]+$/.test(choice) && typeOfPlaceholder(choice) !== "path" && !/^[A-Z_]{2,}$/.test(choice);
  return choices.length > 1 && choices.every(isLiteral) ? choices : undefined;
}

const CHOICE_LISTS = [
  /[[(](?:possible values|choices|options): ([^\])]+)[\])]/i,
  /\((("[\w.-]+"(?:, ?|\|))+"[\w.-]+")\)/,
  /\b(?:one of|(?:valid|allowed|possible|supported|accepted) (?:values|options|choices)(?: are)?):? \(?((?:[^.()]|\.(?=\w))+)(?:[.)]|$)/i,
];

function choicesInDescription(description: string): string[] | undefined {
  const bullets = /possible values:\s+((?:(?:[-•o]) [\w.-]+.*\s*)+)/i.exec(description)?.[1];
  const listed = [...(bullets ?? "").matchAll(/(?:^|\s)[-•o] ([\w.-]+)(?=:|\s+[-•o] |\s*$)/gm)].map(
    (match) => match[1] ?? "",
  );
  if (listed.length > 1) return listed;
  for (const pattern of CHOICE_LISTS) {
    const list = pattern.exec(description.slice(0, 1500))?.[1]?.replace(/, (default|preset): .*/, "");
    const choices = list
      ?.split(/\s*(?:,\s*(?:or |and )?|\|| or | and )\s*/)
      .map((choice) => choice.trim().replace(/^["'`‘“]|["'`’”]$/g, ""));
    if (choices && choices.length > 1 && choices.every((choice) => /^[\w.+/-]+$/.test(choice))) return choices;
  }
  return undefined;
}

function defaultIn(description: string): string | undefined {
  const match =
    /[[(,] ?default(?::|=| is|s to)? ?(?:"([^"]*)"|'([^']*)'|([^\s\])]+))[\])]/i.exec(description) ??
    /\b(?:Defaults? to|The default(?: value)? is|Default:) (?:"([^"]*)"|'([^']*)'|([\w./-]*\w))(?:\.(?!\w)|$)/m.exec(
      description,
    );
  return match?.slice(1).find(Boolean);
}

function rangeIn(text: string): { min: number; max: number } | undefined {
  const match =
    /(-?\d+)<=x<=(-?\d+)|^[<[(]?(\d+)(?:-|\.\.=?)(\d+)[>\])]? |[[(](?:range:? |between )?(-?\d+)(?:-|\.\.=?| to | and )(\d+)[\]),;]/.exec(
      text,
    );
  const [min, max] = match?.slice(1).filter(Boolean).map(Number) ?? [];
  return min !== undefined && max !== undefined && min < max ? { min, max } : undefined;
}
