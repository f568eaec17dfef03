import { readFileSync } from "node:fs";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { bundle, bundleAuto, bundleLanguage } from "../../scripts/bundles.ts";
import { launchChromium } from "../../src/audit/command/chromium.ts";

const file = (path) => () => readFileSync(path, "utf8");
const SCRIPTS = {
  auto: bundleAuto,
  dom: () => bundle('import * as dom from "preact-spinbutton/dom"; window.dom = dom;'),
  de: () => bundleLanguage("de"),
  pt: () => bundleLanguage("pt"),
  "pt-PT": () => bundleLanguage("pt-PT"),
  "zh-Hant": () => bundleLanguage("zh-Hant"),
  htmx: file("node_modules/htmx.org/dist/htmx.js"),
  htmx4: file("node_modules/htmx4/dist/htmx.js"),
  idiomorph: file("node_modules/idiomorph/dist/idiomorph.js"),
  "htmx-morph": file("node_modules/idiomorph/dist/idiomorph-ext.js"),
  turbo: file("node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"),
};

export function script(name, attributes = "") {
  return `<script src="/scripts/${name}" ${attributes}></script>`;
}

export function documentOf(body, { head = script("auto"), lang = "de" } = {}) {
  return `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>Test</title>
    <link rel="stylesheet" href="/style.css">${head}</head>
    <body><main><h1>Test</h1>${body}</main></body></html>`;
}

/** The least markup that `auto` enhances. */
export function bare(
  attributes = 'value="1234.5" step="0.5"',
  { id = "qty", label = "Menge", json = "" } = {},
) {
  return `<div data-spinbutton='${json}'><label for="${id}">${label}</label>
    <input type="number" id="${id}" name="n" ${attributes}></div>`;
}

/** A server and a Chromium page for one test file. A test fails on any error that it does not take from `errors`. */
export function useSite(browserPath = undefined) {
  const scripts = {};
  let [browser, server, origin] = [];
  const site = {
    page: undefined,
    /** By path: HTML, or a function from the request's parameters to HTML or a `Response`. */
    routes: {},
    /** The entries of every request to a function in `routes`. */
    requests: [],
    errors: [],
    async open(body, options) {
      site.routes["/"] = typeof body === "function" ? body : documentOf(body, options);
      await site.page.goto(origin);
    },
    async leaveAndReturn() {
      site.routes["/away"] = "<title>Away</title>";
      await site.page.goto(`${origin}/away`);
      await site.page.goBack();
    },
    field: (name = "Menge") => site.page.getByRole("spinbutton", { name, exact: true }),
    posted: () =>
      site.page.evaluate(() => [...new FormData(document.forms[0])].map((entry) => entry.join("="))),
    /** The texts of all inputs that can be seen. */
    shown: () => site.page.locator("input:visible").evaluateAll((inputs) => inputs.map(({ value }) => value)),
    /** The first message, without the label that screen readers hear before it. */
    message: () =>
      site.page
        .locator(".spinbutton-error")
        .first()
        .evaluate((error) => error.textContent.replace(/^Menge: /, "")),
    /** Types over a field's text. A final tab is the Tab key. */
    async type(keys, name) {
      await site.field(name).evaluate((input) => {
        input.focus();
        input.select();
      });
      await site.page.keyboard.type(keys.replace("\t", ""));
      if (keys.endsWith("\t")) await site.page.keyboard.press("Tab");
    },
  };

  const app = new Hono()
    .get("/scripts/:name", async (context) => {
      const name = context.req.param("name");
      scripts[name] ??= SCRIPTS[name]();
      return context.body(await scripts[name], 200, { "Content-Type": "text/javascript" });
    })
    .get("/style.css", (context) =>
      context.body(file("src/style.css")(), 200, { "Content-Type": "text/css" }),
    )
    .all("*", async (context) => {
      const route = site.routes[context.req.path];
      if (typeof route !== "function")
        return route === undefined
          ? context.body(null, context.req.path === "/favicon.ico" ? 204 : 404)
          : context.html(route);
      const parameters = new URLSearchParams((await context.req.text()) || new URL(context.req.url).search);
      site.requests.push([...parameters].map((entry) => entry.join("=")));
      const answer = await route(parameters);
      return answer instanceof Response ? answer : context.html(answer);
    });

  beforeAll(async () => {
    browser = await launchChromium(browserPath);
    origin = await new Promise((resolve) => {
      server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) =>
        resolve(`http://127.0.0.1:${port}`),
      );
    });
    site.page = await browser.newPage({ locale: "en-US" });
    site.page.setDefaultTimeout(15_000);
    site.page.on("pageerror", (error) => site.errors.push(error.message));
    site.page.on("console", (message) => message.type() === "error" && site.errors.push(message.text()));
  });
  beforeEach(() => {
    Object.assign(site, { routes: {}, requests: [], errors: [] });
  });
  afterEach(() => expect(site.errors).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });
  return site;
}
