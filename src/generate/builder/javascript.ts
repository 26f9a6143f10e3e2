import type { ReadNode } from "../tree.ts";
import { type Builder, buildersOf, HEADER, type Language, type Method, type Parameter } from "./model.ts";
import { camelCase } from "./names.ts";

// A keyword is a valid name for a method. `await` would call one named `then`.
const LANGUAGE: Language = {
  join: camelCase,
  keywords: [],
  reserved: [
    "arg",
    "build",
    "execute",
    "constructor",
    "then",
    "toString",
    "toLocaleString",
    "valueOf",
    "hasOwnProperty",
  ],
};

const OPTIONS_TYPE = '{ cwd?: string; env?: Record<string, string | undefined>; stdio?: "pipe" | "inherit" }';
const OUTCOME_TYPE = "{ status: number | null; stdout: string; stderr: string }";

export const typescriptBuilder = (root: ReadNode): string => moduleOf(root, true);
export const javascriptBuilder = (root: ReadNode): string => moduleOf(root, false);

/** The two differ only in where the types go: in the code, or in JSDoc. */
function moduleOf(root: ReadNode, isTyped: boolean): string {
  const builders = buildersOf(root, LANGUAGE);
  const [{ stem, doc }] = builders;
  const factory = `${comment(doc)}
export function ${stem}Builder()${isTyped ? `: ${stem}Command` : ""} {
  return new ${stem}Command([${root.path.map(quote).join(", ")}]);
}`;
  const classes = builders.map((builder) => classOf(builder, isTyped));
  return `${[`// ${HEADER}`, runtime(isTyped), factory, ...classes].join("\n\n")}\n`;
}

function runtime(isTyped: boolean): string {
  const ts = (code: string): string => (isTyped ? code : "");
  const tags = (...lines: string[]): string => (isTyped ? "" : lines.map((line) => `\n   * ${line}`).join(""));
  const types = isTyped
    ? `export type ExecuteOptions = ${OPTIONS_TYPE};\nexport type Outcome = ${OUTCOME_TYPE};`
    : `/** @typedef {${OPTIONS_TYPE}} ExecuteOptions */\n/** @typedef {${OUTCOME_TYPE}} Outcome */`;
  return `// @ts-ignore: this file also compiles without Node's type declarations.
import { spawn } from "node:child_process";

${types}

/** Each method returns a new builder, and leaves this one as it is. Words keep the order of the calls. */
class Builder {${ts("\n  protected readonly _words: readonly string[];\n")}
  /**
   * Starts from these words.${tags("@param {readonly string[]} words")}
   */
  constructor(words${ts(": readonly string[]")}) {
    this._words = words;
  }

  /**
   * Adds operands, or any other words, as they are.${tags("@param {...(string | number)} words", "@returns {this}")}
   */
  arg(...words${ts(": (string | number)[]")})${ts(": this")} {
    return Reflect.construct(this.constructor, [[...this._words, ...words.map(String)]]);
  }

  /** The program and its arguments. */
  build()${ts(": string[]")} {
    return [...this._words];
  }

  /**
   * Runs the command without a shell. It rejects only if the program cannot be started.${tags("@param {ExecuteOptions} [options]", "@returns {Promise<Outcome>}")}
   */
  execute({ cwd, env, stdio }${ts(": ExecuteOptions")} = {})${ts(": Promise<Outcome>")} {
    const [program = "", ...args] = this._words;
    return new Promise((resolve, reject) => {
      const child = spawn(program, args, { cwd, env, stdio: stdio === "inherit" ? stdio : ["ignore", "pipe", "pipe"] });
      let [stdout, stderr] = ["", ""];
      child.stdout?.setEncoding("utf8").on("data", (${isTyped ? "text: string" : "/** @type {string} */ text"}) => (stdout += text));
      child.stderr?.setEncoding("utf8").on("data", (${isTyped ? "text: string" : "/** @type {string} */ text"}) => (stderr += text));
      child.on("error", reject);
      child.on("close", () => resolve({ status: child.exitCode, stdout, stderr }));
    });
  }
}`;
}

function classOf({ stem, doc, methods }: Builder, isTyped: boolean): string {
  const body = methods.map((method) => methodOf(method, isTyped).replace(/^/gm, "  ")).join("\n\n");
  return `${comment(doc)}\nexport class ${stem}Command extends Builder {${body && `\n${body}\n`}}`;
}

function methodOf({ name, word, doc, leadsTo, parameter }: Method, isTyped: boolean): string {
  const define = (typed: string, untyped: string, tags: string[], result: string): string => {
    const signature = isTyped ? `(${typed}): ${leadsTo ? `${leadsTo}Command` : "this"}` : `(${untyped})`;
    return `${comment(doc, isTyped ? [] : tags)}\n${name}${signature} {\n  return ${result};\n}`;
  };
  const flag = quote(word);
  if (leadsTo) return define("", "", [], `new ${leadsTo}Command([...this._words, ${flag}])`);
  if (!parameter) return define("", "", [], `this.arg(${flag})`);
  const type = typeOf(parameter);
  if (parameter.attachTo) {
    const result = `this.arg(value === undefined ? ${flag} : ${quote(parameter.attachTo)} + value)`;
    return define(`value?: ${type}`, "value", [`@param {${type}} [value]`], result);
  }
  if (!parameter.isRepeatable) {
    return define(`value: ${type}`, "value", [`@param {${type}} value`], `this.arg(${flag}, value)`);
  }
  const list = parameter.type === "choice" ? `(${type})[]` : `${type}[]`;
  const result = `this.arg(...values.flatMap((value) => [${flag}, value]))`;
  return define(`...values: ${list}`, "...values", [`@param {${list}} values`], result);
}

function typeOf({ type, choices }: Parameter): string {
  return type === "choice" ? choices.map(quote).join(" | ") : type;
}

/** Safe inside a comment too, since JSDoc holds the choices. */
function quote(text: string): string {
  return JSON.stringify(text)
    .replaceAll("*/", "*\\/")
    .replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

function comment(doc: string, tags: string[] = []): string {
  // An `@` would start a tag, which could change the method's type.
  const text = doc.replaceAll("*/", "*\\/").replace(/(?<!\w)@/g, "\\@");
  return tags.length === 0
    ? `/** ${text} */`
    : ["/**", ...[text, ...tags].map((line) => ` * ${line}`), " */"].join("\n");
}
