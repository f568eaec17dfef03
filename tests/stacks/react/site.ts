import { createRequire } from "node:module";
import { resolve } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { beforeAll, expect } from "vitest";
import { bundle } from "../../../scripts/bundles.ts";
import { documentOf, script } from "../site.ts";

const SERVER = `
  export { version } from "react";
  export { renderToPipeableStream, renderToString } from "react-dom/server";
  export { gate, tree } from "./tests/stacks/react/pages.tsx";`;

const CLIENT = `
  import { flushSync } from "react-dom";
  import { hydrateRoot } from "react-dom/client";
  import { gate, tree } from "./tests/stacks/react/pages.tsx";

  window.logged = [];
  window.gate = gate;
  console.warn = console.error;
  window.hydrate = (name, first) => {
    const root = hydrateRoot(document.getElementById("root"), tree(name, first));
    window.show = (props) => flushSync(() => root.render(tree(name, { ...first, ...props })));
  };`;

/** Adds to a site the pages of `pages.tsx`, under the development build of one version of React. */
export function useReact(site, version) {
  const modules = resolve(version === 18 ? "tests/support/react-18/node_modules" : "node_modules");
  const options = {
    minify: false,
    alias: { react: `${modules}/react`, "react-dom": `${modules}/react-dom` },
    define: { "process.env.NODE_ENV": '"development"' },
  };
  const module = { exports: {} };
  let [client, hydration] = [];

  beforeAll(async () => {
    client = await bundle(CLIENT, options);
    const code = await bundle(SERVER, { ...options, platform: "node", format: "cjs", target: "node20" });
    new Function("module", "require", code)(module, createRequire(import.meta.url));
    expect(Number.parseInt(module.exports.version, 10)).toBe(version);
  });

  function pageOf(html, head = "") {
    site.routes["/react.js"] = () => new Response(client, { headers: { "Content-Type": "text/javascript" } });
    return documentOf(`<div id="root">${html}</div>`, {
      head: `${head}<script src="/react.js" charset="utf-8"></script>`,
    });
  }

  const react = {
    /** Shows the server's HTML. */
    async load(name, props = {}, { hasAuto = false, after = "" } = {}) {
      const { renderToString, tree } = module.exports;
      const page = pageOf(renderToString(tree(name, props)), hasAuto ? script("auto") : "");
      hydration = [name, props];
      await site.open(() => page.replace("</main>", `${after}</main>`));
    },
    /** Shows what a stream has sent first. Returns the way to send the rest. */
    async stream(name, props) {
      const { renderToPipeableStream, tree, gate } = module.exports;
      const until = crypto.randomUUID();
      const [start, end] = pageOf("\0").split("\0");
      hydration = [name, props];
      site.routes["/stream"] = () => {
        const body = new PassThrough({ flush: (done) => done(null, end) });
        body.write(start);
        const { pipe } = renderToPipeableStream(tree(name, { ...props, until }), {
          onShellReady: () => pipe(body),
        });
        return new Response(Readable.toWeb(body), { headers: { "Content-Type": "text/html" } });
      };
      await site.open("");
      await site.page.goto(`${site.page.url()}stream`, { waitUntil: "commit" });
      await site.page.getByText("Loading").waitFor();
      return gate(until).open;
    },
    /** Resolves once the first field is connected. */
    async hydrate(isReady = () => document.querySelector("#root [data-enhanced]")) {
      await site.page.evaluate((given) => hydrate(...given), hydration);
      await site.page.waitForFunction(isReady);
    },
    async open(...page) {
      await react.load(...page);
      await react.hydrate();
    },
    /** Renders the page again, with these props over its first. */
    show: (props) => site.page.evaluate((props) => show(props), props),
    openGate: (...given) => site.page.evaluate(([name, value]) => gate(name).open(value), given),
    logged: () => site.page.evaluate(() => logged),
  };
  return react;
}
