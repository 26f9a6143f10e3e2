import * as v from "valibot";

type Described<Schema extends v.GenericSchema> = v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>>;

/** A setting with its default and the sentence that `config.schema.json` shows for it. */
export function setting<Schema extends v.GenericSchema>(
  schema: Schema,
  fallback: v.InferInput<Schema>,
  description: string,
): v.OptionalSchema<Described<Schema>, () => v.InferInput<Schema>> {
  return v.optional(v.pipe(schema, v.description(description)) as Described<Schema>, () => fallback);
}

/** A setting that is absent unless it is written. */
export function optionalSetting<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.OptionalSchema<Described<Schema>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

export const positiveNumber = v.pipe(v.number(), v.gtValue(0));
export const positiveInteger = v.pipe(v.number(), v.integer(), v.minValue(1));
export const words = v.array(v.string());
