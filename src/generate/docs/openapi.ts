import { allNodes, nameOf, type ReadNode, UniqueNames } from "../tree.ts";
import { callSchema } from "./call-schema.ts";

const OUTCOME = {
  description: "The command ran to its end.",
  content: {
    "application/json": {
      schema: {
        type: "object",
        properties: { status: { type: "integer" }, stdout: { type: "string" }, stderr: { type: "string" } },
        required: ["status", "stdout", "stderr"],
      },
    },
  },
};

/** `git push` is `POST /git/push`, and its body is the schema of a call. */
export function openApi(root: ReadNode): string {
  const ids = new UniqueNames();
  const paths = allNodes(root).map((node) => {
    const schema = callSchema(node);
    const post = {
      operationId: ids.take(node.words.join("_").replace(/\W/g, "_")),
      summary: node.summary || nameOf(node),
      tags: [node.words.slice(0, root.words.length + 1).join(" ")],
      requestBody: { required: Boolean(schema.required), content: { "application/json": { schema } } },
      responses: { 200: { $ref: "#/components/responses/Outcome" } },
    };
    return [`/${node.words.map(encodeURIComponent).join("/")}`, { post }];
  });
  const document = {
    openapi: "3.0.3",
    // OpenAPI asks for the version of the document, not that of the tool.
    info: { title: nameOf(root), description: root.summary || undefined, version: "1" },
    paths: Object.fromEntries(paths),
    components: { responses: { Outcome: OUTCOME } },
  };
  return `${JSON.stringify(document, undefined, 2)}\n`;
}
