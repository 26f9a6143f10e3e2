import * as v from "valibot";

export const uiSection = v.strictObject({});
