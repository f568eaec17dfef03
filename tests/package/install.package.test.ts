import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { runAxe } from "../../src/audit/axe.ts";
import { launchChromium } from "../../src/audit/chromium.ts";
import contract from "../contract/public.json" with { type: "json" };
import { copyProject, folder, install, pack, removeFolders, run, sample, start, tool } from "./workshop.ts";

// A test may have to wait for an install.
vi.setConfig({ testTimeout: 600_000 });

const SERVER = ["preact-render-to-string@6", "hono@4", "@hono/node-server@2"];
const project = await copyProject();
const tarball = await pack(project);
const browser = await launchChromium();

async function buildAstro() {
  const site = folder("astro");
  cpSync(join(project, "examples/astro"), site, { recursive: true });
  await run(site, "npm", "pkg", "set", `dependencies.preact-spinbutton=file:${tarball}`);
  await run(await install(site), "npm", "run", "build");
  return site;
}

// The installs run side by side, and each test waits for its own.
const installs = {
  alone: install(folder("alone"), tarball),
  tarball: install(folder("tarball"), tarball, "preact@11", "express@5", ...SERVER),
  git: install(folder("git"), `git+${pathToFileURL(project)}`, "preact@10", ...SERVER),
  astro: buildAstro(),
};
const settled = Promise.allSettled(Object.values(installs));

afterAll(async () => {
  await Promise.all([browser.close(), settled]);
  removeFolders();
});

/** A page that fails the test on any uncaught error, and on any that the package logs. */
async function newPage() {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors.filter((error) => !/status of 4/.test(error))).toEqual([]);
  });
  return page;
}

const shown = (page) =>
  page.locator("input:visible").evaluateAll((inputs) => inputs.map(({ value }) => value.replace(/\s/g, " ")));
const field = (page, name) => page.getByRole("spinbutton", { name, exact: true });

describe("the tarball", () => {
  test("passes publint", async () => {
    expect(await run(".", tool("publint"), "run", tarball, "--strict")).toContain("All good");
  });

  test("passes attw", async () => {
    const entries = Object.keys(contract.exports).map((entry) => entry.replace("preact-spinbutton", "."));
    const output = await run(
      ".",
      tool("attw"),
      tarball,
      "--profile",
      "esm-only",
      "--include-entrypoints",
      ...entries,
      "--exclude-entrypoints",
      "style.css",
    );
    expect(output).toContain("preact-spinbutton/messages/de");
  });

  test("holds no test and no example", async () => {
    const files = readdirSync(join(await installs.alone, "node_modules/preact-spinbutton"), {
      recursive: true,
    });
    expect(files).toContain("dist/style.css");
    expect(files.filter((file) => /\.test\.|examples|a11y-tests/.test(file))).toEqual([]);
  });

  test("brings no other package, and auto works without one", async () => {
    const modules = join(await installs.alone, "node_modules");
    expect(readdirSync(modules).filter((name) => !name.startsWith("."))).toEqual(["preact-spinbutton"]);
    await run(
      await installs.alone,
      "node",
      "--input-type=module",
      "--eval",
      ["auto", "dom", "core"].map((entry) => `import "preact-spinbutton/${entry}";`).join(""),
    );

    const page = await newPage();
    await page.route("**/spinbutton/**", (route) =>
      route.fulfill({
        path: join(modules, "preact-spinbutton/dist", route.request().url().split("/spinbutton/")[1]),
      }),
    );
    await page.route("http://localhost/", (route) =>
      route.fulfill({ contentType: "text/html", body: sample("docs/markup.md", "html") }),
    );
    await page.goto("http://localhost/");
    await page.getByRole("button", { name: "Gewicht erhöhen" }).click();
    expect([await shown(page), await page.inputValue("[name=weight]")]).toEqual([["1.235"], "1235"]);
  });

  test.each([
    ["nodenext", "nodenext"],
    ["bundler", "preserve"],
  ])("type-checks under %s", async (moduleResolution, module) => {
    const imports = Object.entries(contract.exports).map(([entry, { values, types }], index) => {
      const names = [...values, ...types].map((name) => `${name} as ${name}${index}`);
      return `import {${names}} from "${entry}";`;
    });
    const compilerOptions = {
      module,
      moduleResolution,
      target: "es2022",
      strict: true,
      noEmit: true,
      types: [],
      jsx: "react-jsx",
      jsxImportSource: "preact",
    };
    await installs.tarball;
    const site = folder(`tarball/${moduleResolution}`, {
      "entries.ts": imports.join("\n"),
      "readme.tsx": sample("README.md", "tsx"),
      "unlabelled.tsx":
        'import { SpinButton } from "preact-spinbutton";\n// @ts-expect-error\n<SpinButton name="n" />;',
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    expect(await run(site, tool("tsc"))).toBe("");
  });
});

test.each([
  [
    "Hono",
    'import { serve } from "@hono/node-server"; const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });',
  ],
  ["Express", 'const server = app.listen(0, "127.0.0.1");'],
])("the %s recipe serves a field, refuses a bad post and accepts a good one", async (name, listen) => {
  const page = await newPage();
  await page.goto(
    await start(await installs.tarball, sample("docs/recipes.md", "js", `## ${name}`) + listen),
  );
  await field(page, "Price").fill("6,000.5");
  await page.evaluate(() => document.forms[0].submit());
  await page.locator("[data-enhanced] > .spinbutton-error", { hasText: "5,000" }).waitFor();
  await expect.poll(() => page.locator("input:visible").getAttribute("value")).toBe("6,000.5");
  await field(page, "Price").fill("1,234.56");
  await page.keyboard.press("Enter");
  await page.getByText("Saved 1234.56", { exact: true }).waitFor();
});

describe.each(["tarball", "git"])("installed from the %s", (source) => {
  test("every entry point imports in Node, without a DOM", async () => {
    const code = `for (const entry of ${JSON.stringify(Object.keys(contract.exports))})
      console.log(JSON.stringify(Object.keys(await import(entry))));`;
    const lines = (await run(await installs[source], "node", "--input-type=module", "--eval", code))
      .trim()
      .split("\n");
    expect(lines.map((line) => JSON.parse(line))).toEqual(
      Object.values(contract.exports).map(({ values }) => expect.arrayContaining(values)),
    );
  });

  test("the command runs", async () => {
    const site = await installs[source];
    expect(await run(site, join(site, "node_modules/.bin/spinbutton-audit"), "--help")).toContain(
      "spinbutton-audit",
    );
  });

  test("the README's form renders, hydrates and posts", async () => {
    await installs[source];
    const site = folder(`${source}/readme`, {
      "form.tsx": sample("README.md", "tsx"),
      "client.tsx":
        'import { hydrate } from "preact"; import { OrderForm } from "./form.tsx"; hydrate(<OrderForm />, document.querySelector("main"));',
    });
    const jsx = ["--jsx=automatic", "--jsx-import-source=preact"];
    await run(site, tool("esbuild"), "form.tsx", "--outfile=form.js", ...jsx);
    await run(site, tool("esbuild"), "client.tsx", "--bundle", "--outfile=client.js", ...jsx);
    const url = await start(
      site,
      `
      import { serve } from "@hono/node-server";
      import { Hono } from "hono";
      import { h } from "preact";
      import { renderToString } from "preact-render-to-string";
      import { readSpinButton } from "preact-spinbutton/ssr";
      import { OrderForm } from "./form.js";
      const app = new Hono()
        .get("/", (context) => context.html("<!doctype html><main>" + renderToString(h(OrderForm)) + "</main>"))
        .post("/", async (context) => context.text("Read " + readSpinButton(await context.req.formData(), { name: "price" }).exact));
      const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });`,
    );

    const page = await newPage();
    await page.goto(url);
    expect(await shown(page)).toEqual(["1234.5"]);
    await page.addScriptTag({ content: readFileSync(join(site, "client.js"), "utf8") });
    expect(await shown(page)).toEqual(["1.234,50 €"]);
    await page.getByRole("spinbutton").fill("2.345,67");
    await page.keyboard.press("Enter");
    await page.getByText("Read 2345.67", { exact: true }).waitFor();
  });
});

test.each([
  ["auto", /\/client\.[^/]*\.js$/, ["1234.5", "2", "1.000"]],
  ["the islands", /\/index\.astro[^/]*\.js$/, ["1.234,50 €", "2,00 €", "1000"]],
])("the Astro site works when %s came first", async (_, late, halfway) => {
  const url = await start(
    await installs.astro,
    `
    import { createServer } from "node:http";
    process.env.ASTRO_NODE_AUTOSTART = "disabled";
    const { handler } = await import("./dist/server/entry.mjs");
    const server = createServer(handler).listen(0, "127.0.0.1");`,
  );
  const page = await newPage();
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(late, (route) => held.then(() => route.continue()));
  await page.goto(url, { waitUntil: "commit" });
  await expect.poll(() => shown(page)).toEqual(halfway);
  release();
  await expect.poll(() => shown(page)).toEqual(["1.234,50 €", "2,00 €", "1.000"]);
  expect(await runAxe(page)).toEqual([]);

  // Both islands are named "price", and each label leads to its own.
  await page.getByText("Äpfel", { exact: true }).click();
  await page.keyboard.press("ArrowUp");
  await page.getByText("Birnen", { exact: true }).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("12abc");
  await page.getByRole("button", { name: "Kisten erhöhen" }).click();
  const [refusal] = await Promise.all([
    page.waitForResponse(url),
    page.waitForEvent("load"),
    page.keyboard.press("Enter"),
  ]);
  expect(refusal.status()).toBe(422);
  await expect.poll(() => shown(page)).toEqual(["1.234,51 €", "12abc", "1.001"]);
  expect(await field(page, "Birnen").getAttribute("aria-invalid")).toBe("true");
  expect(await runAxe(page)).toEqual([]);

  await expect.poll(() => page.locator("[data-enhanced]").count()).toBe(3);
  await field(page, "Birnen").fill("0,07");
  await page.keyboard.press("Enter");
  expect(await page.getByRole("status").textContent()).toBe("Gespeichert: 1234.51; 0.07; 1001");
});
