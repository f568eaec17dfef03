import { listen } from "../page/events.ts";
import type { Field, Listeners } from "./field.ts";

/** Puts each behaviour's listeners on the parts that it names. */
export function listenOn(parts: object, behaviours: Listeners[], life: AbortController): void {
  for (const [name, handlers] of behaviours.flatMap(Object.entries)) {
    // On the buttons themselves: a click listener added further up makes Firefox rebuild the focused input for Orca.
    const part = (parts as Record<string, HTMLElement | undefined>)[name];
    if (part) listen(part, handlers, life);
  }
}

/** Moves the behaviours to the parts as they are now. */
export function listenToParts(field: Field): void {
  const { behaviours, elements, textInput } = field;
  if (!behaviours) return;
  field.listening?.abort();
  field.listening = new AbortController();
  listenOn({ ...elements, textInput }, behaviours, field.listening);
}
