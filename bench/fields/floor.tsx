import { type FieldProps, PRICE } from "./price.ts";

let edits = 0;

export function Field({ name, label }: FieldProps) {
  return (
    <div>
      <label for={name}>{label}</label>
      <input
        id={name}
        name={name}
        type="number"
        min={PRICE.min}
        max={PRICE.max}
        step={PRICE.step}
        // As text: Preact writes a number again at every render, which would make the floor easier to reach.
        value={String(PRICE.value)}
        onInput={() => edits++}
      />
    </div>
  );
}

/** A native input ignores a key event that a script made, and would step just as well unhydrated. */
export function stepUp(input: HTMLInputElement): void {
  const before = edits;
  input.stepUp();
  input.dispatchEvent(new Event("input", { bubbles: true }));
  if (edits === before) throw new Error(`Field ${input.name} did not hydrate`);
}
