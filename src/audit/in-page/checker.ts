// Asks axe about fields. Each document has an axe of its own.
import type { default as Axe, RunOptions } from "axe-core";
import { partsOf, type Widget } from "./anatomy.ts";
import * as dom from "./dom.ts";
import { addStyle, finishAnimations } from "./viewer.ts";

export type AxeFactory = (view: dom.View) => typeof Axe;
export type Checker = ReturnType<typeof createChecker>;

export interface Violation {
  rule: string;
  part: Element;
  help: string;
  detail: string;
  helpUrl: string;
  tags: string[];
}

/** axe takes an unpainted page for white, even when a dark colour scheme makes it black. */
function paintCanvas(document: Document): () => void {
  const { backgroundColor, backgroundImage } = dom.viewOf(document.body).getComputedStyle(document.body);
  const isUnpainted = backgroundColor === "rgba(0, 0, 0, 0)" && backgroundImage === "none";
  return addStyle(document, isUnpainted ? "@layer { :where(html) { background-color: Canvas } }" : "");
}

export function createChecker(createAxe: AxeFactory, excluded: string[]) {
  const axes = new WeakMap<Document, typeof Axe>();

  function axeOf(document: Document): typeof Axe {
    if (!axes.has(document)) axes.set(document, createAxe(document.defaultView as dom.View));
    return axes.get(document) as typeof Axe;
  }

  function accessibleNames(elements: Element[]): string[] {
    const names = new Map<Element, string>();
    for (const document of new Set(elements.map(({ ownerDocument }) => ownerDocument))) {
      const axe = axeOf(document);
      axe.setup(document);
      try {
        for (const element of elements.filter(({ ownerDocument }) => ownerDocument === document)) {
          // axe's types lack this option, without which a hidden field has no name.
          const options = { includeHidden: !dom.isRendered(element) } as object;
          // axe's tree lacks a child of a shadow host that no slot shows.
          if (dom.lineage(element).some((around) => around.parentElement?.shadowRoot && !around.assignedSlot))
            continue;
          names.set(element, dom.tidy(axe.commons.text.accessibleText(element, options)));
        }
      } finally {
        axe.teardown();
      }
    }
    return elements.map((element) => names.get(element) ?? "");
  }

  /** The violations of each field, in the order of the fields. */
  async function violations(widgets: Widget[], options: RunOptions): Promise<Violation[][]> {
    const found = new Map(widgets.map((widget) => [widget, [] as Violation[]]));
    for (const document of new Set(widgets.map(({ input }) => input.ownerDocument))) {
      const inside = widgets.filter(({ input }) => input.ownerDocument === document);
      const owners = new Map(
        inside.flatMap((widget) => partsOf(widget).map((part) => [part, widget] as const)),
      );
      const include = [...owners.keys()];
      const exclude = excluded.flatMap((selector) => include.flatMap((part) => dom.all(selector, part)));
      const unpaint = paintCanvas(document);
      finishAnimations(inside);
      const results = await axeOf(document).run({ include, exclude }, options).finally(unpaint);
      for (const { id, help, helpUrl, tags, nodes } of results.violations) {
        for (const { element: part, any, all, none } of nodes) {
          const owner = part && dom.lineage(part).flatMap((around) => owners.get(around) ?? [])[0];
          const detail = [...none, ...all, ...(any.length > 2 ? [] : any)][0]?.message ?? "";
          if (part && owner) found.get(owner)?.push({ rule: id, part, help, detail, helpUrl, tags });
        }
      }
    }
    return [...found.values()];
  }

  return { accessibleNames, violations };
}
