import * as v from "valibot";

export const bindingsSection = v.strictObject({});
