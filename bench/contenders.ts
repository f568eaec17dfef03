/** Sources are TypeScript whose imports are relative to the project's root. */
export interface Contender {
  readonly name: string;
  /** A yardstick has no target. Ours must be ahead of each peer. `eager` is ours under `activation="eager"`. */
  readonly kind: "yardstick" | "ours" | "eager" | "peer";
  /** Whether the fields have a parent that can render again. */
  readonly hasParent?: boolean;
  /** Paths from the project's root. */
  readonly stylesheets?: string[];
  /** Exports `render(count)`. */
  readonly server: string;
  /** Calls `drive`. */
  readonly client: string;
  /** What a page ships for the widget, and for the framework beside it. */
  readonly script: string;
  readonly framework: string;
}

const DRIVE = 'import { drive } from "./bench/page/driver.ts";';
const PARENT = 'import { createParent } from "./bench/page/fields.ts";';

const PREACT = {
  common:
    'import { createElement } from "preact"; import { useEffect, useLayoutEffect, useState } from "preact/hooks";',
  server: 'import { renderToString } from "preact-render-to-string";',
  client: 'import { hydrate } from "preact";',
  shipped: 'export { hydrate } from "preact";',
};
const REACT = {
  common: 'import { createElement, useEffect, useLayoutEffect, useState } from "react";',
  server: 'import { renderToString } from "react-dom/server";',
  client: `
    import { hydrateRoot } from "react-dom/client";
    const hydrate = (element, form) => hydrateRoot(form, element);`,
  shipped: 'export { hydrateRoot } from "react-dom/client";',
};

type Sources = Omit<Contender, "name" | "kind">;

function component(name: string, framework: typeof PREACT, clientOptions = "", props = {}): Sources {
  const file = `"./bench/fields/${name}.tsx"`;
  const common = `${PARENT} ${framework.common} import * as field from ${file};
    const hooks = { createElement, useEffect, useLayoutEffect, useState };
    const parent = createParent(hooks, field.Field, ${JSON.stringify(props)});`;
  return {
    hasParent: true,
    server: `${common} ${framework.server}
      export const render = (count) => renderToString(parent.element(count));`,
    client: `${common} ${framework.client} ${DRIVE}
      drive({
        start: (form, count) => new Promise((done) => hydrate(parent.element(count, () => done()), form)),
        rerender: parent.rerender,
        ${clientOptions}
      });`,
    script: `export { Field } from ${file};`,
    framework: framework.shipped,
  };
}

const STYLED = ["src/style.css"];

function readiness(activation: "eager" | undefined): string {
  return `isReady: (root) => root.hasAttribute("data-enhanced"), isVisibleOnly: ${activation !== "eager"}`;
}

function ours(activation?: "eager"): Sources {
  return {
    ...component("ours", PREACT, readiness(activation), { activation }),
    stylesheets: STYLED,
    script: 'export { SpinButton } from "./src/index.ts";',
  };
}

function auto(activation?: "eager"): Sources {
  return {
    stylesheets: STYLED,
    server: `${PREACT.common} ${PREACT.server}
      import { Field } from "./bench/fields/ours.tsx";
      import { fieldProps } from "./bench/fields/price.ts";
      const shared = ${JSON.stringify({ host: "auto", activation })};
      // One call for each field, as from a template.
      export const render = (count) =>
        fieldProps(count).map((props) => renderToString(createElement(Field, { ...props, ...shared }))).join("");`,
    // Unlike an import, `require` puts off running the script until the measurement has begun.
    client: `${DRIVE} drive({ start: () => require("./src/auto.ts"), ${readiness(activation)} });`,
    script: 'import "./src/auto.ts";',
    framework: "",
  };
}

const zag = component("zag", PREACT);
const ATTACH = '{ attach } from "./bench/fields/zag-plain.ts";';

export const CONTENDERS: readonly Contender[] = [
  { name: "floor", kind: "yardstick", ...component("floor", PREACT, "stepUp: field.stepUp") },
  { name: "skeleton", kind: "yardstick", ...component("skeleton", PREACT), stylesheets: STYLED },
  { name: "ours", kind: "ours", ...ours() },
  { name: "auto", kind: "ours", ...auto() },
  {
    name: "ours-react",
    kind: "ours",
    ...component("ours-react", REACT, readiness(undefined)),
    stylesheets: STYLED,
    script: 'export { SpinButton } from "./src/react.ts";',
  },
  { name: "ours-eager", kind: "eager", ...ours("eager") },
  { name: "auto-eager", kind: "eager", ...auto("eager") },
  { name: "react-aria", kind: "peer", ...component("react-aria", REACT) },
  { name: "base-ui", kind: "peer", ...component("base-ui", REACT) },
  { name: "zag", kind: "peer", ...zag },
  {
    name: "zag-plain",
    kind: "peer",
    server: zag.server,
    client: `${DRIVE} import ${ATTACH} drive({ start: (form) => [...form.children].forEach(attach) });`,
    script: `export ${ATTACH}`,
    framework: "",
  },
];
