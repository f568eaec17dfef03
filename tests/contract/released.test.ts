import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { typeErrors } from "./compile.ts";

const read = (name) => readFileSync(new URL(`./released/${name}`, import.meta.url), "utf8");
const [shapes, program] = [read("shapes.ts"), read("program.tsx")];

test("a program written against the released declarations still compiles", () => {
  expect(typeErrors({ "shapes.ts": shapes, "program.tsx": program })).toEqual([]);
});

const without = (type, name) => `type ${type} = Without<real.${type}, "${name}">`;
const plus = (type, members) => `type ${type} = real.${type} & { ${members} }`;
/** The prop is gone from the field's own, and the native input's prop of that name shows through. */
const native = (name) =>
  `type SpinButtonProps = Without<real.SpinButtonProps, "${name}"> & Pick<ComponentProps<"input">, "${name}">`;

// Each row is an entry point, and a declaration that takes the place of its export of that name.
const BREAKS = [
  ...["wheel", "name", "required", "placeholder"].map((name) => ["", without("SpinButtonProps", name)]),
  ...["min", "step", "value", "defaultValue", "onChange"].map((name) => ["", native(name)]),
  ["", without("EntryProps", "purpose")],
  ["", plus("SpinButtonProps", "locale: string")],
  ["", plus("SpinButtonProps", "digits?: 0 | 2")],
  ["", without("SpinButtonHandle", "valueAsInt")],
  ["", `${without("SpinButtonHandle", "spin")} & { spin(direction: real.SpinDirection): boolean }`],
  ["", `${without("EntryHandle", "value")} & { readonly value: string }`],
  ["", 'type ErrorCode = real.ErrorCode | "custom"'],
  ["", 'type ChangeReason = real.ChangeReason | "drag"'],
  ["", 'type ChangeReason = Exclude<real.ChangeReason, "wheel">'],
  ["", plus("Messages", "added: string")],
  ["", without("Messages", "missing")],
  ["/core", plus("Codec", "added(): void")],
  ["/core", without("Codec", "readings")],
  ["/core", "declare function createCodec(locale: string): real.Codec"],
  ["/core", "declare class SpinModel extends real.SpinModel { setRange(min: number, max: number): void }"],
  ["/core", "declare class Adjustment extends real.Adjustment { constructor(options: object) }"],
  [
    "/ssr",
    'declare function readSpinButton<Props>(body: object, rules: Props): real.SpinButtonResult | { ok: false; error: "custom"; message: string; text: string }',
  ],
  ["/dom", "declare function bindRange(input: HTMLInputElement, adjustment: object): void"],
  ["/audit", without("NotJudged", "selector")],
];
const ADDITIONS = [
  ["", "const added = 1"],
  ["", plus("SpinButtonProps", "added?: boolean")],
  ["", `${without("EntryProps", "error")} & { error?: unknown }`],
  ["", plus("Messages", "added?: string")],
  ["/core", plus("Codec", "added?(): void")],
  ["/core", plus("AdjustmentEvents", "added: undefined")],
  ["/core", "declare function printf(pattern: string, locale?: string, added?: number): real.Codec"],
  [
    "/ssr",
    "type SpinButtonResult<Code = never> = real.SpinButtonResult | ([Code] extends [never] ? never : { error: Code })",
  ],
];

describe("with a changed entry point, that program", () => {
  const changes = [...BREAKS, ...ADDITIONS];
  let errors = [];
  const errorsWith = (change) =>
    errors.filter((error) => error.startsWith(`program-${changes.indexOf(change)}.tsx`));

  beforeAll(() => {
    const files = { "shapes.ts": shapes };
    for (const [index, [path, declaration]] of changes.entries()) {
      const entry = `"preact-spinbutton${path}"`;
      files[`program-${index}.tsx`] = program.replace(entry, `"./entry-${index}.ts"`);
      files[`entry-${index}.ts`] = `
        import type { ComponentProps } from "preact";
        import * as real from ${entry};
        type Without<Type, Name extends string> = Type extends unknown ? Omit<Type, Name> : never;
        export * from ${entry};
        export ${declaration};`;
    }
    errors = typeErrors(files);
    // A mistake in a planted declaration must not pass for a break that was caught.
    expect(errors.filter((error) => !error.startsWith("program-"))).toEqual([]);
  });

  test.for(BREAKS)("stops compiling: preact-spinbutton%s has %s", (change) => {
    expect(errorsWith(change)).not.toEqual([]);
  });

  test.for(ADDITIONS)("still compiles: preact-spinbutton%s has %s", (change) => {
    expect(errorsWith(change)).toEqual([]);
  });
});
