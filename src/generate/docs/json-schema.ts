import { allNodes, type CommandNode, type ReadNode, UniqueNames } from "../tree.ts";
import { callSchema, type Schema } from "./call-schema.ts";

/** The schema of a call. Each subcommand has its own in `$defs`, and is reached through `subcommand`. */
export function jsonSchema(root: ReadNode): string {
  const names = new UniqueNames();
  const below = allNodes(root).slice(1);
  const keys = new Map(below.map((node) => [node, names.take(node.words.join(".").replace(/[^\w.-]/g, "_"))]));

  const schemaOf = (node: CommandNode): Schema => {
    const schema = callSchema(node);
    if (node.children.length === 0) return schema;
    const choices = node.children.map((child) => [child.words.at(-1), { $ref: `#/$defs/${keys.get(child)}` }]);
    const subcommand = {
      type: "object",
      properties: Object.fromEntries(choices),
      maxProperties: 1,
      additionalProperties: false,
    };
    return { ...schema, properties: { ...schema.properties, subcommand } };
  };
  const document = {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    ...schemaOf(root),
    $defs: below.length > 0 ? Object.fromEntries(below.map((node) => [keys.get(node), schemaOf(node)])) : undefined,
  };
  return `${JSON.stringify(document, undefined, 2)}\n`;
}
