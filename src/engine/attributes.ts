/** Where an attribute of the author's goes at the takeover. `"nowhere"` is for those that apply only until then. */
export type Place = "carrier" | "text" | "both" | "nowhere" | "engine";

const PLACES: [RegExp, Place][] = [
  [
    /^(id|type|role|value|min|max|step|data-(step|spinbutton-added)|aria-(value.*|description|hidden))$/,
    "engine",
  ],
  // htmx looks for its attributes on the input that fires `change`.
  [/^(name|dirname|(data-)?hx-.*)$/, "carrier"],
  [/^(class|form|disabled|readonly|required|inputmode|data-turbo-permanent)$/, "both"],
  // A pattern for the phone's keypad, such as `[0-9]*`, would refuse the field's own marks.
  [/^pattern$/, "nowhere"],
  [
    /^(aria-.*|auto(complete|focus)|placeholder|title|tabindex|accesskey|enterkeyhint|maxlength|list|lang|dir|data-testid)$/,
    "text",
  ],
];

/** An attribute that has no place here goes to the text input if the host passes it on, and else stays on the carrier. */
export function placeOf(name: string, value?: unknown): Place | undefined {
  // Chromium fills no expiry date if a second input claims the month. But `off` must keep Back from restoring the value.
  if (name === "autocomplete" && value === "off") return "both";
  return PLACES.find(([names]) => names.test(name))?.[1];
}
