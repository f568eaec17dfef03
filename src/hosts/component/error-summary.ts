import type { Optional, TextOptions } from "../../field/options.ts";
import { say } from "../../locale/messages.ts";
import { newId } from "../../markup/ids.ts";
import { withClass } from "../../markup/parts.ts";
import { type Framework, useRecord } from "./framework.ts";

export interface SummaryProps<Node>
  extends Optional<{
    /** The heading. Default: the `summary` message of the provider, or "There is a problem". */
    title: Node;
    /** Classes for the parts, beside their own. */
    classes: Optional<Record<"root" | "title" | "body" | "list" | "item" | "link", string>>;
  }> {
  /** In the order to show them. `id` is that of the control to put the focus in, of any kind of field. */
  errors: readonly { readonly id: string; readonly message: Node }[];
}

/** A browser scrolls to the control, which can leave its label above the viewport. */
function goToField(event: MouseEvent, id: string): void {
  const tree = (event.currentTarget as Element).getRootNode() as Document;
  const control = tree.getElementById(id) as HTMLInputElement | null;
  if (!control || event.ctrlKey || event.metaKey) return;
  const legend = /radio|checkbox/.test(control.type) && control.closest("fieldset");
  const caption = legend || control.closest("[data-spinbutton]") || control.labels?.[0] || control;
  caption.scrollIntoView?.({ behavior: "instant" });
  const before = tree.activeElement;
  control.focus({ preventScroll: true });
  // For something that takes no focus, such as a fieldset, the link itself moves the place to go on from.
  if (tree.activeElement === before) return;
  event.preventDefault();
  // The label may be hidden, or more than a screen away.
  tree.activeElement?.scrollIntoView?.({ behavior: "instant", block: "nearest" });
}

export function useSummary<Node>(framework: Framework<Node>, props: SummaryProps<unknown>): Node | null {
  const { errors, title, classes = {} } = props;
  const { element } = framework;
  const { messages } = framework.useDefaults()<TextOptions>({});
  const ownId = framework.useId?.();
  const record = useRecord(framework, () => ({
    titleId: ownId ?? newId(),
    root: { current: null as HTMLElement | null },
    isSent: !!ownId && !!globalThis.document?.getElementById(ownId),
    shown: null as HTMLElement | null,
  }));
  const { titleId, root } = record;
  const hasErrors = errors.length > 0;

  framework.useLayoutEffect(() => {
    const summary = root.current;
    // Strict Mode and Suspense run the effect again for a summary that has not gone.
    if (!summary || summary === record.shown) return;
    // The server's markup has had the focus by `autofocus`, and the user may have moved on.
    const isHydrated =
      (record.isSent && !record.shown) || summary.getAttribute("aria-labelledby") !== titleId;
    const { activeElement, body } = summary.ownerDocument;
    record.shown = summary;
    if (!isHydrated || activeElement === body) summary.focus();
    return undefined;
  }, [hasErrors]);

  if (!hasErrors) return null;
  const items = errors.map(({ id, message }) => {
    const onClick = (event: MouseEvent): void => goToField(event, id);
    const link = element("a", {
      href: `#${encodeURIComponent(id)}`,
      class: classes.link,
      onClick,
      children: message,
    });
    return element("li", { class: classes.item, children: link });
  });
  return element(
    "div",
    {
      class: withClass("spinbutton-summary", classes.root),
      role: "group",
      "aria-labelledby": titleId,
      tabindex: -1,
      // Without scripts, this is the only way for the summary to be heard first.
      autofocus: true,
      children: [
        element("h2", {
          id: titleId,
          class: classes.title,
          children: title ?? say({ messages, label: "" }, "summary"),
        }),
        element("div", {
          class: classes.body,
          children: element("ul", { class: classes.list, children: items }),
        }),
      ],
    },
    root,
  );
}
