import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { compile } from "svelte/compiler";
import { beforeAll, describe, expect, test } from "vitest";
import { compileScript, parse } from "vue/compiler-sfc";
import { bundle } from "../../scripts/bundles.ts";
import { script, useSite } from "./site.ts";

const site = useSite();
const run = (code) => site.page.evaluate(code);
const seen = async () => [...(await site.shown()), ...(await site.posted()), await run("model.value")];
const recipeIn = (language) =>
  readFileSync("docs/stacks.md", "utf8").split("## Vue")[1].split(`\`\`\`${language}\n`)[1].split("```")[0];

/** Bundles a program in which the module `recipe` is the given component. */
function bundleWith(recipe, program, options = {}) {
  const plugin = {
    name: "recipe",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^recipe$/ }, ({ path }) => ({ path, namespace: path }));
      onLoad({ filter: /./, namespace: "recipe" }, () => ({
        contents: recipe,
        loader: "jsx",
        resolveDir: ".",
      }));
    },
  };
  // Development builds, which warn of a hydration that does not match.
  const define = {
    "process.env.NODE_ENV": '"development"',
    __VUE_OPTIONS_API__: "true",
    __VUE_PROD_DEVTOOLS__: "false",
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
  };
  const jsx = { jsx: "automatic", jsxImportSource: "react", tsconfig: undefined, tsconfigRaw: "{}" };
  const alias = {
    "preact-spinbutton/dom": "./src/dom.ts",
    "preact-spinbutton/react": "./src/react.ts",
    // With its template compiler.
    ...(!options.platform && { vue: "./node_modules/vue/dist/vue.esm-bundler.js" }),
  };
  return bundle(program, { plugins: [plugin], minify: false, define, alias, ...jsx, ...options });
}

/** The HTML of a server program, and the script of a client one. */
async function build({ component, server, client }) {
  const node = { platform: "node", format: "cjs", target: "node20", external: ["vue", "react", "react-dom"] };
  const module = { exports: {} };
  const code = await bundleWith(component(true), server, node);
  new Function("module", "require", code)(module, createRequire(import.meta.url));
  return { html: await module.exports.html, content: await bundleWith(component(false), client) };
}

async function openRendered({ html }) {
  await site.open(`<form id="app">${html}</form>`);
}

async function hydrate({ content }) {
  await site.page.addScriptTag({ content });
  await site.page.waitForSelector("[data-enhanced]");
}

const react = (source) => ({
  component: () => source,
  server: `import Amount from "recipe"; import { renderToString } from "react-dom/server";
    export const html = renderToString(<Amount initial={1234.5} amount={1234.5} />);`,
  client: `import Amount from "recipe"; import { StrictMode, useState } from "react"; import { hydrateRoot } from "react-dom/client";
    function App() {
      const [amount, setAmount] = useState(1234.5);
      window.model = { get value() { return amount; }, set value(next) { setAmount(next); } };
      return <Amount initial={1234.5} amount={amount} onAmount={setAmount} />;
    }
    const root = hydrateRoot(app, <StrictMode><App /></StrictMode>);
    window.unmount = () => root.unmount();`,
});

const BINDINGS = {
  Vue: {
    component: (ssr) =>
      compileScript(parse(recipeIn("vue")).descriptor, {
        id: "amount",
        inlineTemplate: true,
        templateOptions: { ssr },
      }).content,
    server: `import Amount from "recipe"; import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
      export const html = renderToString(createSSRApp(Amount, { modelValue: 1234.5 }));`,
    client: `import Amount from "recipe"; import { createSSRApp, h, ref } from "vue";
      window.model = ref(1234.5);
      const vue = createSSRApp(() => h(Amount, { modelValue: model.value, "onUpdate:modelValue": (next) => (model.value = next) }));
      vue.mount(app);
      window.unmount = () => vue.unmount();`,
  },
  Svelte: {
    component: (ssr) => compile(recipeIn("svelte"), { generate: ssr ? "server" : "client" }).js.code,
    server: `import Amount from "recipe"; import { render } from "svelte/server";
      export const html = render(Amount, { props: { amount: 1234.5 } }).body;`,
    client: `import Amount from "recipe"; import { hydrate, unmount } from "svelte"; import { SvelteMap } from "svelte/reactivity";
      const state = new SvelteMap([[0, 1234.5]]);
      const accessors = { get: () => state.get(0), set: (next) => state.set(0, next), enumerable: true };
      window.model = Object.defineProperty({}, "value", accessors);
      const svelte = hydrate(Amount, { target: app, props: Object.defineProperty({}, "amount", accessors) });
      window.unmount = () => unmount(svelte);`,
  },
  React: react(recipeIn("jsx")),
};

describe.each(Object.entries(BINDINGS))("the %s recipe", (name, binding) => {
  let built = { html: "", content: "" };
  beforeAll(async () => {
    built = await build(binding);
  });

  test("works before it is hydrated, and then gives its model each key without disturbing the text", async () => {
    await openRendered(built);
    expect(await site.posted()).toEqual(["amount=1234.5"]);
    await hydrate(built);
    expect(await seen()).toEqual(["1.234,5", "amount=1234.5", 1234.5]);
    for (const [keys, post, model] of [
      ["-5", "-5", -5],
      ["1,050", "1.05", 1.05],
      ["12abc", "invalid:12abc", Number.NaN],
    ]) {
      await site.type(keys, "Amount");
      expect(await seen()).toEqual([keys, `amount=${post}`, model]);
    }
    await site.page.keyboard.press("Tab");
    expect(await seen()).toEqual(["12abc", "amount=invalid:12abc", Number.NaN]);
    await site.type("7", "Amount");
    await site.page.getByRole("button", { name: "Increase Amount" }).click();
    expect(await seen()).toEqual(["8", "amount=8", 8]);
    await run("unmount()");
    expect(await site.page.locator("input").count()).toBe(0);
  });

  if (name === "React")
    test("keeps an edit that was made before the hydration", async () => {
      await openRendered(built);
      await site.type("42\t", "Amount");
      await hydrate(built);
      expect([await site.shown(), await site.posted()]).toEqual([["42"], ["amount=42"]]);
    });
  else
    test("shows what is written to its model, even over unreadable text", async () => {
      await openRendered(built);
      await hydrate(built);
      await site.type("12abc", "Amount");
      await run("model.value = 2.125");
      expect(await seen()).toEqual(["2,125", "amount=2.125", 2.125]);
      await run("model.value = null");
      expect(await seen()).toEqual(["", "amount=", null]);
    });
});

test("React may write back the valueAsNumber that it has read", async () => {
  const built = await build(
    react(
      recipeIn("jsx")
        .replaceAll("initial", "amount")
        .replace("defaultValue", "value")
        .replace("onInput", "onChange"),
    ),
  );
  await openRendered(built);
  await hydrate(built);
  await site.type("-5", "Amount");
  expect(await seen()).toEqual(["-5", "amount=-5", -5]);
  // As for a native input.
  for (const error of site.errors.splice(0)) expect(error).toContain("Received NaN");
});

test("auto leaves React's component to a late hydration, which keeps an edit", async () => {
  const built = await build(
    react(`import { SpinButton } from "preact-spinbutton/react";
      export default () => <SpinButton label="Amount" name="amount" defaultValue={7} />;`),
  );
  await openRendered(built);
  await site.type("42\t", "Amount");
  await hydrate(built);
  expect([await site.shown(), await site.posted()]).toEqual([["42"], ["amount=42"]]);
});

describe("under auto, v-model", () => {
  let content = "";
  beforeAll(async () => {
    content = await bundleWith("", 'import * as Vue from "vue"; window.Vue = Vue;');
  });

  test.each([
    ["a number input", "", 'type="number" step="any"'],
    ["a text input", '{"fallback":"text","locale":"de"}', 'type="text"'],
  ])("shows and posts the model in %s whose template is the page", async (_, json, attributes) => {
    await site.open(
      `<form id="app"><div data-spinbutton='${json}'><label for="q-field">Menge</label>
      <input ${attributes} id="q-field" name="q" v-model.number="model"></div></form>`,
      { head: script("auto") },
    );
    await site.page.addScriptTag({ content });
    await run("window.model = Vue.ref(7); void Vue.createApp({ setup: () => ({ model }) }).mount(app)");
    expect(await seen()).toEqual(["7", "q=7", 7]);
    await run("model.value = 2.125");
    expect([await site.shown(), await run("+new FormData(app).get('q')")]).toEqual([["2,125"], 2.125]);
    await site.type("1.000,5");
    expect(await seen()).toEqual(["1.000,5", "q=1000.5", 1000.5]);
  });
});

test("a string that is written to a German text input's name is a plain decimal", async () => {
  await site.open(
    `<form><div data-spinbutton='{"fallback":"text"}'><label>Menge <input name="q"></label></div></form>`,
  );
  await run('document.forms[0].q.value = "2.125"');
  expect([await site.shown(), await site.posted()]).toEqual([["2,125"], ["q=02.125"]]);
});
