import * as v from "valibot";
import { type Settings, settingsSchema } from "./schema.ts";

/** For the commands that must work while the config file is broken. */
export function defaultSettings(): Settings {
  return v.parse(settingsSchema, {});
}
