import type { Argument, Option, OptionValue } from "../../parse/spec.ts";
import { type CommandNode, nameOf, UniqueNames } from "../tree.ts";

/** Only keywords that mean the same in JSON Schema 2020-12 and in OpenAPI 3.0. */
export type Schema = { [keyword: string]: unknown; properties?: Record<string, Schema> };

type Property = { name: string; required: boolean | undefined; schema: Schema };

/** The schema of one call of a command: `{ "options": { "force": true }, "arguments": { "remote": "origin" } }`. */
export function callSchema(node: CommandNode): Schema {
  const head = { title: nameOf(node), description: node.summary || undefined };
  // Nothing is known of a command whose help was not read, so nothing is ruled out.
  if (!node.spec) return { ...head, type: "object" };
  const groups = {
    options: node.spec.options.map(optionProperty),
    arguments: node.spec.arguments.map(argumentProperty),
  };
  const properties = Object.entries(groups).map(([name, members]) => ({
    name,
    // What a command requires by itself, it may not require before a subcommand.
    required: node.children.length === 0 && members.some(({ required }) => required),
    schema: objectSchema(members),
  }));
  return { ...head, ...objectSchema(properties) };
}

function objectSchema(members: Property[]): Schema {
  const names = new UniqueNames();
  const named = members.map((member) => ({ ...member, name: names.take(member.name) }));
  const required = named.filter((member) => member.required).map(({ name }) => name);
  return {
    type: "object",
    properties: Object.fromEntries(named.map(({ name, schema }) => [name, schema])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: false,
  };
}

function optionProperty(option: Option): Property {
  const { flags, required, description, deprecated } = option;
  const flag = flags.find((one) => one.length > 2) ?? flags[0] ?? "";
  const schema = { title: flags.join(", "), description: description || undefined, ...optionType(option), deprecated };
  return { name: flag.replace(/^--?/, ""), required, schema };
}

function optionType({ value, repeatable, negatable }: Option): Schema {
  const onOrOff = { type: "boolean" };
  if (!value) return repeatable ? { anyOf: [onOrOff, { type: "integer", minimum: 0 }] } : onOrOff;
  const one = valueType(value);
  const fallback = defaultOf(value);
  const given = repeatable ? { type: "array", items: one } : one;
  return {
    ...(value.optional || negatable ? { anyOf: [given, onOrOff] } : given),
    default: repeatable && fallback !== undefined ? [fallback] : fallback,
  };
}

function valueType({ type, choices, range }: Pick<OptionValue, "type" | "choices" | "range">): Schema {
  if (choices?.length) return { type: "string", enum: [...new Set(choices)] };
  if (type === "number") return { type, minimum: range?.min, maximum: range?.max };
  return { type: type === "boolean" ? type : "string" };
}

/** Help may describe a default in words, as in "auto" for a number. One that its own schema would refuse is left out. */
function defaultOf({ type, choices, range, default: text }: OptionValue): string | number | boolean | undefined {
  if (!text) return undefined;
  if (choices?.length) return choices.includes(text) ? text : undefined;
  if (type === "boolean") return /^(true|false)$/.test(text) ? text === "true" : undefined;
  if (type !== "number") return text;
  const number = /^-?\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : undefined;
  return number !== undefined && (!range || (number >= range.min && number <= range.max)) ? number : undefined;
}

function argumentProperty({ name, required, variadic, type, description }: Argument): Property {
  const one = valueType({ type });
  const given = variadic ? { type: "array", items: one, minItems: required ? 1 : undefined } : one;
  return { name, required, schema: { description: description || undefined, ...given } };
}
