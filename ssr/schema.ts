import { resolve } from "../src/field/settings.ts";
import type { SpinButtonOutput } from "../src/field/validity.ts";
import { entriesOf } from "./body.ts";
import { checkSynchronous, type FieldProps, nameOf, readEntries, withRule } from "./read-field.ts";

type Validation =
  | { readonly value: SpinButtonOutput; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path?: readonly string[] }[] };

/** Version 1 of the Standard Schema interface (standardschema.dev). */
export interface SpinButtonSchema {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (input: unknown) => Validation;
    readonly types?: { readonly input: unknown; readonly output: SpinButtonOutput };
  };
}

/** `readSpinButton` as a Standard Schema. It validates a whole body, or the field's own entry, which needs no `name`. */
export function spinButtonSchema<Props extends FieldProps>(rules: Props): SpinButtonSchema {
  // Bad rules are thrown now, not at the first request.
  resolve(rules);
  checkSynchronous(rules);

  function validate(input: unknown): Validation {
    const isObject =
      typeof input === "object" && input !== null && !Array.isArray(input) && !(input instanceof Blob);
    // Without a name, an object can only be an entry that is not text.
    const isBody =
      isObject && (rules.name !== undefined || typeof Reflect.get(input, "getAll") === "function");
    const name = isBody ? nameOf(rules) : "entry";
    const result = withRule(readEntries(entriesOf(isBody ? input : { entry: input }, name), rules), rules);
    if (result.ok) return { value: { value: result.value, exact: result.exact } };
    return { issues: [{ message: result.message, path: isBody ? [name] : [] }] };
  }
  return { "~standard": { version: 1, vendor: "preact-spinbutton", validate } };
}
