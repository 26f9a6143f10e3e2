import * as v from "valibot";
import { optionalSetting, positiveNumber, setting, words } from "../fields.ts";

export const sourcesSection = v.strictObject({
  shell: optionalSetting(v.picklist(["zsh", "bash"]), "The shell to catalog. By default, the one in $SHELL."),
  rc_files: setting(words, [], "The files to parse; ~, variables and globs expand. By default, the shell's own."),
  follow_source: setting(v.boolean(), true, "Also parse the files that `source` and `.` name."),
  snapshot: setting(v.boolean(), true, "Start the shell during a rebuild, to find what plugins define."),
  snapshot_timeout: setting(v.pipe(positiveNumber, v.maxValue(3600)), 10, "Seconds that the shell may take to start."),
  aliases: setting(v.boolean(), true, "Include aliases."),
  functions: setting(v.boolean(), true, "Include functions."),
  exports: setting(v.boolean(), true, "Include exported variables."),
  keybinds: setting(v.boolean(), true, "Include key bindings."),
  completions: setting(v.boolean(), true, "Include completions."),
  binaries: setting(v.boolean(), true, "Include the programs on the PATH."),
  ignore_names: setting(words, [], "Names to leave out, unless your own files define them."),
  ignore_name_prefixes: setting(words, ["_"], "Starts of names to leave out, unless your own files define them."),
});

export type SourcesSettings = v.InferOutput<typeof sourcesSection>;
