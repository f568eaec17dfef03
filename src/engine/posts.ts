import { ofForm, ofInput } from "../page/native.ts";
import { owners } from "./field.ts";

const corrected = new WeakSet<Event>();

/** Whether a control posts its `value`, as far as a script can know. */
function isPosted(control: HTMLInputElement & { selectedIndex?: number }): boolean {
  const isChosen =
    control.checked || !/check|radio|submit|button|reset|file|output|fieldset/.test(control.type);
  return isChosen && control.selectedIndex !== -1 && !control.matches(":disabled");
}

/** Gives every field of the form its true entry, once for each event. */
export function correctPosts(event: FormDataEvent): void {
  if (corrected.has(event)) return;
  corrected.add(event);
  const { formData } = event;
  const entries = [...formData];
  /** For each name, its entries that no control has been matched with yet, the next one last. */
  const unmatched = new Map<string, typeof entries>();
  for (const entry of [...entries].reverse())
    unmatched.get(entry[0])?.push(entry) ?? unmatched.set(entry[0], [entry]);

  // What each control held is noted first, since asking a field for its post can start it and write to its carrier.
  const controls = ([...ofForm(event.target as HTMLFormElement, "elements")] as HTMLInputElement[])
    .filter((control) => unmatched.has(control.name) && isPosted(control))
    .map(
      (control) =>
        [control, control.localName === "input" ? ofInput(control, "value") : control.value] as const,
    );
  let isChanged = false;
  for (const [control, held] of controls) {
    const namesakes = unmatched.get(control.name) ?? [];
    const isOurs = owners.has(control);
    // By value too, because some controls post several entries. Another copy's field may have corrected its own.
    const index = namesakes.findLastIndex(
      ([, value]) => value === held || (!isOurs && value === control.value),
    );
    const [entry] = index < 0 ? [] : namesakes.splice(index);
    if (!entry || !isOurs) continue;
    entry[1] = control.value;
    isChanged ||= entry[1] !== held;
  }
  if (!isChanged) return;
  // `FormData.set` would merge the entries of a repeated name.
  for (const name of unmatched.keys()) formData.delete(name);
  for (const [name, value] of entries) formData.append(name, value);
}
