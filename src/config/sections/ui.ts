import * as v from "valibot";
import { setting } from "../fields.ts";

const editorLink = v.pipe(
  v.string(),
  v.check(
    (template) => /^(?!javascript:|data:|vbscript:)[a-z][a-z\d+.-]*:.*\{path\}/i.test(template),
    "must be a link that holds {path}, such as vscode://file/{path}:{line}",
  ),
);

export const uiSection = v.strictObject({
  theme: setting(v.picklist(["auto", "light", "dark"]), "auto", "With auto, the page follows the system."),
  editor_link_template: setting(
    editorLink,
    "vscode://file/{path}:{line}",
    "The link that opens a definition in your editor, with {path} and {line}.",
  ),
});
