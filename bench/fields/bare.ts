import { fieldProps, PRICE } from "./price.ts";

/** The least markup that `auto` takes, as a template in any language writes it. The script adds every other part. */
export function bareFields(count: number): string {
  const attributes = `type="number" value="${PRICE.value}" min="${PRICE.min}" max="${PRICE.max}" step="${PRICE.step}"`;
  return fieldProps(count)
    .map(
      ({ name, label }) =>
        `<div data-spinbutton><label for="${name}-field">${label}</label><input id="${name}-field" name="${name}" ${attributes}></div>`,
    )
    .join("");
}
