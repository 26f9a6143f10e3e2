import * as v from "valibot";

export const serverSection = v.strictObject({});
