import { type ComponentProps, type ComponentType, h, type VNode } from "preact";
import { SpinButton } from "preact-spinbutton";
import { STATES } from "../../a11y-tests/catalogue.tsx";
import { ClaimForm } from "../demos/claim/form.tsx";
import type { Keyed } from "../demos/demo.ts";
import { DEMOS } from "../demos/index.ts";
import { OrderForm } from "../demos/order/form.tsx";
import { Comparison } from "./landing/comparison.tsx";

function CatalogueState({ index }: { index: number }): VNode | undefined {
  return STATES[index]?.field;
}

function Demo({ slug, props }: { slug: string; props: Keyed }): VNode | undefined {
  const demo = DEMOS[slug];
  return demo && <demo.Component {...props} />;
}

/** The components that run in the browser too. The rest of a page is plain HTML. */
export const ISLANDS = { CatalogueState, ClaimForm, Comparison, Demo, OrderForm, SpinButton };

type Islands = typeof ISLANDS;

/** A component that `client.ts` hydrates with the same props. */
export function Island<Name extends keyof Islands>({
  name,
  props,
}: {
  name: Name;
  props: ComponentProps<Islands[Name]>;
}): VNode {
  return (
    <div data-island={name} data-props={JSON.stringify(props)}>
      {h(ISLANDS[name] as ComponentType, props as object)}
    </div>
  );
}
