import * as v from "valibot";
import { positiveNumber, setting } from "../fields.ts";

export const serverSection = v.strictObject({
  port: setting(
    v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(65_535)),
    0,
    "The port on 127.0.0.1. With 0, any free one.",
  ),
  open_browser: setting(v.boolean(), true, "Open the page in a browser."),
  idle_minutes: setting(v.pipe(positiveNumber, v.maxValue(10_080)), 30, "End after this long without a request."),
});
