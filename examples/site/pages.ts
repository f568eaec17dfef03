import { claim } from "../demos/claim/routes.tsx";
import { DEMOS } from "../demos/index.ts";
import { invoice } from "../demos/invoice/routes.ts";
import { order } from "../demos/order/routes.tsx";
import { demoList, demoRoutes } from "./demo-routes.tsx";
import { gallery } from "./gallery.tsx";
import type { Page } from "./layout.ts";

/** Every page of the site. A row here serves the page, links to it from all others, and shows its source. */
export const PAGES: readonly Page[] = [
  {
    path: "/",
    link: "Order",
    routes: order,
    sources: ["demos/order/fields.ts", "demos/order/form.tsx", "demos/order/routes.tsx"],
  },
  {
    path: "/invoice",
    link: "Invoice",
    routes: invoice,
    sources: ["views.ts", "editor.ts", "routes.ts", "rows.ts"].map((file) => `demos/invoice/${file}`),
  },
  {
    path: "/claim",
    link: "Claim",
    routes: claim,
    sources: ["fields.ts", "form.tsx", "govuk.tsx", "routes.tsx", "words.ts"].map(
      (file) => `demos/claim/${file}`,
    ),
  },
  {
    path: "/gallery",
    link: "Gallery",
    routes: gallery,
    sources: ["site/gallery.tsx", "site/playground/choices.ts", "site/playground/playground.tsx"],
  },
  { path: "/demos", link: "Demos", routes: demoList, sources: ["site/demo-routes.tsx", "demos/demo.ts"] },
  ...Object.entries(DEMOS).map(([slug, demo]) => ({
    path: `/demos/${slug}`,
    link: demo.title,
    parent: "/demos",
    routes: demoRoutes(slug, demo),
    sources: [`${slug}.tsx`, ...(demo.helpers ?? [])].map((file) => `demos/${file}`),
  })),
];
