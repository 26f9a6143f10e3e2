import * as v from "valibot";
import { words } from "../fields.ts";

export const keysSection = v.record(v.string(), words);
