import * as v from "valibot";
import { setting } from "../fields.ts";

export const llmSection = v.strictObject({
  enabled: setting(v.boolean(), false, "Send questions to the model without --llm."),
});
