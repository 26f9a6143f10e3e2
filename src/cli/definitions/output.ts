import { Option } from "commander";

export const outputOption = (): Option =>
  new Option("-o, --output <file>", "write to this file; - is stdout, the default");
export const forceOption = (): Option => new Option("--force", "overwrite the file without asking");
