import * as v from "valibot";

export const sourcesSection = v.strictObject({});
