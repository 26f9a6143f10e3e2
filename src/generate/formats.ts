export const DOCS_FORMATS = ["markdown", "html", "jsonschema", "openapi"] as const;
/** A format of reference docs. */
export type DocsFormat = (typeof DOCS_FORMATS)[number];

export const BUILDER_LANGUAGES = ["typescript", "javascript", "python", "rust"] as const;
/** A language that a command builder can be written in. */
export type BuilderLanguage = (typeof BUILDER_LANGUAGES)[number];
