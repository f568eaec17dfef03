import type { VNode } from "preact";
import { SpinButton } from "preact-spinbutton";
import { STATES } from "../../a11y-tests/catalogue.tsx";
import { DEMOS } from "../demos/index.ts";
import { OrderForm } from "../demos/order/form.tsx";

function CatalogueState({ index }: { index: number }): VNode | undefined {
  return STATES[index]?.field;
}

function Demo({ slug, props }: { slug: string; props?: object | undefined }): VNode | undefined {
  const demo = DEMOS[slug];
  return demo && <demo.Component {...props} />;
}

export const ISLANDS = { CatalogueState, Demo, OrderForm, SpinButton };
