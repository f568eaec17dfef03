import { currentOf } from "../field/state.ts";
import { oncePerTask, windowOf } from "../page/tree.ts";
import type { Field } from "./field.ts";

// On Back a browser restores the carrier, but a number input cannot hold unreadable text. The tab's storage keeps that.

/** Tells apart the shadow roots and frames of a page, whose fields may have the same names. */
function placeOf(tree: Node): string {
  const host = (tree as ShadowRoot).host ?? (tree as Document).defaultView?.frameElement;
  if (!host?.localName) return "";
  const around = host.getRootNode() as Document;
  return `${placeOf(around)} ${host.localName} ${[...around.querySelectorAll(host.localName)].indexOf(host)}`;
}

const carriersByName = oncePerTask((tree) => {
  const positions = new Map<Element, string>();
  const place = placeOf(tree);
  const counts = new Map<string, number>();
  for (const input of tree.querySelectorAll<HTMLInputElement>("input[name]")) {
    counts.set(input.name, (counts.get(input.name) ?? 0) + 1);
    positions.set(input, `${input.name} ${counts.get(input.name)}${place}`);
  }
  return positions;
});

/** Gives `use` the storage and this field's key in it. A browser's settings or a sandbox can forbid storage. */
function withStorage<Result>(
  carrier: Element,
  use: (storage: Storage, key: string) => Result,
): Result | undefined {
  try {
    const { sessionStorage, location } = windowOf(carrier);
    return use(
      sessionStorage,
      `spinbutton ${location.pathname}${location.search} ${carriersByName(carrier).get(carrier)}`,
    );
  } catch {
    return undefined;
  }
}

/** For when the page is left. As for the browser's own restore, `autocomplete="off"` keeps nothing. */
export function keepText(field: Field): void {
  const { unreadable, text = "" } = currentOf(field.state, field.settings);
  const { carrier } = field.elements;
  const isKept =
    unreadable &&
    carrier.type === "number" &&
    carrier.name &&
    !carrier.matches("[autocomplete=off],form[autocomplete=off] *");
  withStorage(carrier, (storage, key) => (isKept ? storage.setItem(key, text) : storage.removeItem(key)));
}

/** The unreadable text that the field held when the page was left. Once it `isTaken`, it is not given out again. */
export function keptText(carrier: Element, isTaken = false): string | null | undefined {
  const [visit] = windowOf(carrier).performance.getEntriesByType?.("navigation") ?? [];
  if ((visit as PerformanceNavigationTiming | undefined)?.type !== "back_forward") return;
  return withStorage(carrier, (storage, key) => {
    const text = storage.getItem(key);
    if (isTaken) storage.removeItem(key);
    return text;
  });
}
