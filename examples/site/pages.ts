import { claim } from "../demos/claim/routes.tsx";
import { DEMOS } from "../demos/index.ts";
import { invoice } from "../demos/invoice/routes.ts";
import { order } from "../demos/order/routes.tsx";
import { demoList, demoRoutes } from "./demo-routes.tsx";
import { gallery } from "./gallery.tsx";
import { landing } from "./landing/routes.tsx";
import type { Page } from "./layout.ts";

const EXAMPLES: readonly Page[] = [
  {
    path: "/order",
    link: "Order",
    summary: "A price, a discount and a temperature, in English, German and Arabic.",
    routes: order,
    sources: [
      "demos/order/fields.ts",
      "demos/order/form.tsx",
      "demos/order/routes.tsx",
      "site/pending.ts",
      "site/refusal.ts",
      "site/saved.ts",
    ],
  },
  {
    path: "/invoice",
    link: "Invoice",
    summary: "Fifty rows with a live total and a stock check, in plain HTML with htmx.",
    routes: invoice,
    sources: ["lines.ts", "stock.ts", "routes.ts", "views.ts", "editor.ts", "draft.ts"].map(
      (file) => `demos/invoice/${file}`,
    ),
  },
  {
    path: "/claim",
    link: "Claim",
    summary: "A form on GOV.UK Frontend, with an error summary and a rule across fields.",
    routes: claim,
    sources: ["fields.ts", "form.tsx", "govuk.tsx", "routes.tsx", "words.ts"].map(
      (file) => `demos/claim/${file}`,
    ),
  },
  {
    path: "/gallery",
    link: "Gallery",
    summary: "Every state of the field, and a playground that writes its code.",
    routes: gallery,
    sources: ["site/gallery.tsx", "site/playground/choices.ts", "site/playground/playground.tsx"],
  },
  {
    path: "/demos",
    link: "Demos",
    summary: "A cart, a time, a table, a slider and other small patterns.",
    routes: demoList,
    sources: ["site/demo-routes.tsx", "demos/demo.ts"],
  },
];

/** Every page of the site. A row serves the page, links to it from all others, and shows its source. */
export const PAGES: readonly Page[] = [
  {
    path: "/",
    link: "preact-spinbutton",
    routes: landing(EXAMPLES),
    sources: ["site/landing/comparison.tsx"],
  },
  ...EXAMPLES,
  ...Object.entries(DEMOS).map(([slug, demo]) => ({
    path: `/demos/${slug}`,
    link: demo.title,
    parent: "/demos",
    routes: demoRoutes(slug, demo),
    sources: [`${slug}.tsx`, ...(demo.helpers ?? [])].map((file) => `demos/${file}`),
  })),
];
