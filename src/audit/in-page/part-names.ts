import { partsOf, type Widget } from "./anatomy.ts";
import * as dom from "./dom.ts";

/**
 * Names the elements of one field, as in `button.up` and `button.up (2)`. An element keeps its name while it is in
 * the page, whatever a state adds around it, and its replacement takes the name over.
 */
export function createPartNames() {
  const named = new Map<string, Element>();

  /** Names each element that is new, and returns all names. */
  return function nameParts(widget: Widget): Map<Element, string> {
    const parts = new Set(partsOf(widget).flatMap((part) => [...dom.walk(part)]));
    const names = new Map([...named].map(([name, element]) => [element, name]));
    for (const part of [...parts].filter((part) => !names.has(part))) {
      const stem = [part.localName, ...[...part.classList].slice(0, 1).filter(dom.isHandwritten)].join(".");
      let name = stem;
      for (let count = 2; named.get(name)?.isConnected; count++) name = `${stem} (${count})`;
      named.set(name, part);
      names.set(part, name);
    }
    return names;
  };
}
