import type { ComponentChildren, VNode } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Optional, TextOptions } from "../../field/options.ts";
import { say } from "../../locale/messages.ts";
import { newId } from "../../markup/ids.ts";
import { withClass } from "../../markup/parts.ts";
import { Defaults } from "./defaults.ts";

export interface ErrorSummaryProps
  extends Optional<{
    /** The heading. Default: the `summary` message of the provider, or "There is a problem". */
    title: ComponentChildren;
    /** Classes for the parts, beside their own. */
    classes: Optional<Record<"root" | "title" | "body" | "list" | "item" | "link", string>>;
  }> {
  /** In the order to show them. `id` is that of the control to put the focus in, of any kind of field. */
  errors: readonly { readonly id: string; readonly message: ComponentChildren }[];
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

/** A heading, and a link to each field in error. It takes the focus when it appears, and renders nothing without errors. */
export function ErrorSummary({ errors, title, classes = {} }: ErrorSummaryProps): VNode | null {
  const { messages } = (useContext(Defaults) ?? {}) as TextOptions;
  const [titleId] = useState(newId);
  const root = useRef<HTMLDivElement>(null);
  const hasErrors = errors.length > 0;

  useLayoutEffect(() => {
    const element = root.current;
    if (!element) return;
    // The server's markup has the server's id. It has had the focus by `autofocus`, and the user may have moved on.
    const isHydrated = element.getAttribute("aria-labelledby") !== titleId;
    const { activeElement, body } = element.ownerDocument;
    if (!isHydrated || activeElement === body) element.focus();
  }, [hasErrors]);

  if (!hasErrors) return null;
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for controls, and this is a group of links.
    <div
      ref={root}
      class={withClass("spinbutton-summary", classes.root)}
      role="group"
      aria-labelledby={titleId}
      tabIndex={-1}
      // Without scripts, this is the only way for the summary to be heard first.
      autofocus
    >
      <h2 id={titleId} class={classes.title}>
        {title ?? say(messages, "summary")}
      </h2>
      <div class={classes.body}>
        <ul class={classes.list}>
          {errors.map(({ id, message }, index) => (
            <li key={index} class={classes.item}>
              <a
                href={`#${encodeURIComponent(id)}`}
                class={classes.link}
                onClick={(event) => goToField(event, id)}
              >
                {message}
              </a>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
