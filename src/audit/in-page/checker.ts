// Asks axe about fields. Each document has an axe of its own.
import type { default as Axe, RunOptions } from "axe-core";
import { partsOf, type Widget } from "./anatomy.ts";
import * as dom from "./dom.ts";
import { addStyle, finishAnimations } from "./viewer.ts";

export type AxeFactory = (view: dom.View) => typeof Axe;
export type Checker = ReturnType<typeof createChecker>;

export interface Violation {
  widget: Widget;
  rule: string;
  element: Element;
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

export function createChecker(createAxe: AxeFactory) {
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

  async function violationsIn(
    document: Document,
    widgets: Widget[],
    options: RunOptions,
    excluded: string[],
  ) {
    const owners = new Map(
      widgets.flatMap((widget) => partsOf(widget).map((part) => [part, widget] as const)),
    );
    const include = [...owners.keys()];
    const exclude = excluded.flatMap((selector) => include.flatMap((part) => dom.all(selector, part)));
    const unpaint = paintCanvas(document);
    finishAnimations(widgets);
    const results = await axeOf(document).run({ include, exclude }, options).finally(unpaint);
    return results.violations.flatMap(({ id, help, helpUrl, tags, nodes }) =>
      nodes.flatMap(({ element, any, all, none }): Violation[] => {
        const owner = element && dom.lineage(element).find((ancestor) => owners.has(ancestor));
        if (!element || !owner) return [];
        const detail = [...none, ...all, ...(any.length > 2 ? [] : any)][0]?.message ?? "";
        return [{ widget: owners.get(owner) as Widget, rule: id, element, help, detail, helpUrl, tags }];
      }),
    );
  }

  async function violations(
    widgets: Widget[],
    options: RunOptions,
    excluded: string[],
  ): Promise<Violation[]> {
    const found: Violation[] = [];
    for (const document of new Set(widgets.map(({ input }) => input.ownerDocument))) {
      const inside = widgets.filter(({ input }) => input.ownerDocument === document);
      found.push(...(await violationsIn(document, inside, options, excluded)));
    }
    return found;
  }

  return { accessibleNames, violations };
}
