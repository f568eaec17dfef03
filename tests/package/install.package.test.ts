import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { launchChromium } from "../../src/audit/command/chromium.ts";
import contract from "../contract/public.json" with { type: "json" };
import { blocksOf, filesOf, reactBlocks, sample } from "../docs/samples.ts";
import { runAxe } from "../support/axe.ts";
import {
  copyProject,
  folder,
  freePort,
  install,
  keepRunning,
  pack,
  removeFolders,
  run,
  shell,
  start,
  tool,
} from "./workshop.ts";

// A test may have to wait for an install.
vi.setConfig({ testTimeout: 600_000 });

const GUIDE = "docs/guide.md";
const commandsOf = (page) => blocksOf(page).flatMap(({ language, code }) => (language === "sh" ? code : []));
const [, LOWEST_TYPESCRIPT] = /TypeScript (\d+\.\d+) or later/.exec(readFileSync("README.md", "utf8"));
const [installCommands, runCommands] = commandsOf("README.md");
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

const SERVER_COMPONENT = `
  import { redirect } from "next/navigation";
  import { readSpinButton } from "preact-spinbutton/read";
  import { SpinButton } from "preact-spinbutton/react";
  import { price } from "../price";

  async function save(body: FormData) {
    "use server";
    const result = readSpinButton(body, price);
    redirect("/server?saved=" + (result.ok ? result.exact : "nothing"));
  }

  export default async function Page({ searchParams }: { searchParams: Promise<{ saved?: string }> }) {
    return (
      <form action={save}>
        <SpinButton {...price} defaultValue="1234.5" description={<i>Net</i>} />
        <button type="submit">Order</button>
        <p role="status">{(await searchParams).saved}</p>
      </form>
    );
  }`;

/** The docs' files, and a page that is a server component. */
async function buildNext() {
  const files = reactBlocks().flatMap(({ file, code }) => (file ? [[file, code]] : []));
  folder("next/app/server", { "page.tsx": SERVER_COMPONENT });
  folder("next/app", {
    ...Object.fromEntries(files),
    "layout.tsx": `export const metadata = { title: "Order", icons: "data:," };
      export default ({ children }: { children: React.ReactNode }) => (
        <html lang="en"><body><main><h1>Order</h1>{children}</main></body></html>
      );`,
  });
  const site = folder("next", { "next.config.js": "export default { experimental: { cpus: 1 } };" });
  const types = ["typescript@7", "@types/react@19", "@types/node@20"];
  await install(site, tarball, "next@16.5", "react@19", "react-dom@19", ...types);
  await run(site, "node_modules/.bin/next", "build");
  return site;
}

async function installAsTheReadmeSays(name) {
  const site = folder(name);
  cpSync(tarball, join(site, basename(tarball)));
  await shell(site, installCommands);
  return site;
}

/** Saves the files that the pages show and runs the README's commands, on a free port. Gives the address. */
async function serveAsTheReadmeSays(site, ...pages) {
  const port = await freePort();
  for (const [file, code] of pages.flatMap((page) => Object.entries(filesOf(page))))
    writeFileSync(join(site, file), code.replaceAll("3000", port));
  const commands = runCommands.trim().split("\n");
  await shell(site, commands.slice(0, -1).join("\n"));
  return (await keepRunning(site, commands.at(-1))).trim();
}

// The installs run side by side, and each test waits for its own.
const installs = {
  alone: install(folder("alone"), tarball),
  tarball: install(
    folder("tarball"),
    tarball,
    "preact@11",
    "preact-render-to-string@6",
    "react@18",
    "@types/react@18",
    "express@5",
    `typescript@${LOWEST_TYPESCRIPT}`,
  ),
  // With the oldest renderer that the peer range allows.
  git: install(
    folder("git"),
    `git+${pathToFileURL(project)}`,
    "preact@10",
    "preact-render-to-string@6.5.0",
    "react@19",
    "hono@4",
    "@hono/node-server@2",
    "esbuild",
  ),
  next: buildNext(),
  readme: installAsTheReadmeSays("readme"),
  guide: installAsTheReadmeSays("guide"),
};
const settled = Promise.allSettled(Object.values(installs));

afterAll(async () => {
  await Promise.all([browser.close(), settled]);
  removeFolders();
});

/** A page that fails the test on any uncaught error, and on any that the package logs. */
async function newPage(options = {}) {
  const page = await browser.newPage(options);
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
      route.fulfill({ contentType: "text/html", body: sample("docs/stacks.md", "html") }),
    );
    await page.goto("http://localhost/");
    await page.getByRole("button", { name: "Gewicht erhöhen" }).click();
    expect([await shown(page), await page.inputValue("[name=weight]")]).toEqual([["1.235"], "1235"]);
  });

  test("reads a post with no Preact installed, and with nothing but the language's own globals", async () => {
    const code = `import { readForm } from "preact-spinbutton/read";
      const field = { locale: "de", fallback: "text" };
      const { values, errors } = readForm({ a: "1.234,5", b: "5 kg" }, { a: field, b: field });
      console.log(values.a.exact + " " + errors[0].message);`;
    const expected = "1234.5 This field does not take the currency or unit “kg”.";
    const site = await installs.alone;
    writeFileSync(join(site, "read.js"), code);
    expect((await run(site, "node", "read.js")).trim()).toBe(expected);

    // A neutral bundle cannot import from Node, and a new context has no process, Buffer or require.
    const log = vi.fn();
    runInNewContext(await run(site, tool("esbuild"), "read.js", "--bundle", "--platform=neutral"), {
      console: { log },
    });
    expect(log.mock.calls).toEqual([[expected]]);
  });

  test.each([
    ["nodenext", "nodenext"],
    ["bundler", "esnext"],
  ])(
    "type-checks under %s, in today's TypeScript and the lowest that the README names",
    async (moduleResolution, module) => {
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
        allowImportingTsExtensions: true,
        types: [],
        jsx: "react-jsx",
        jsxImportSource: "preact",
      };
      await installs.tarball;
      const site = folder(`tarball/${moduleResolution}`, {
        "entries.ts": imports.join("\n"),
        "form.tsx": filesOf("README.md")["form.tsx"],
        "client.tsx": filesOf("README.md")["client.tsx"],
        "styles.d.ts": 'declare module "*.css";',
        "unlabelled.tsx":
          'import { SpinButton } from "preact-spinbutton";\n// @ts-expect-error\n<SpinButton name="n" />;',
        "tsconfig.json": JSON.stringify({ compilerOptions }),
      });
      expect(await run(site, tool("tsc"))).toBe("");
      expect(await run(site, "node", "../node_modules/typescript/bin/tsc")).toBe("");
    },
  );
});

test("the Express recipe serves a field, refuses a bad post and accepts a good one", async () => {
  const site = await installs.tarball;
  folder("tarball", filesOf("docs/stacks.md"));
  const page = await newPage();
  await page.goto(
    await start(site, 'import { app } from "./with-express.js"; const server = app.listen(0, "127.0.0.1");'),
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

  test("require gives components that work with the Preact and the Adjustment that it gives", async () => {
    const code = `for (const entry of ${JSON.stringify(Object.keys(contract.exports))}) require(entry);
      const { h } = require("preact");
      const { renderToString } = require("preact-render-to-string");
      const { SpinButton, useAdjustment } = require("preact-spinbutton");
      const { Adjustment } = require("preact-spinbutton/core");
      const shared = new Adjustment({ value: 7, upper: 9 });
      const Field = () => h(SpinButton, { label: "A", adjustment: useAdjustment(shared) });
      console.log(renderToString(h(Field)));
      console.log(require("preact-spinbutton/ssr").renderSpinButton({ label: "B", defaultValue: 8 }));`;
    const html = await run(await installs[source], "node", "--input-type=commonjs", "--eval", code);
    expect(html.match(/ value="\d"/g)).toEqual([' value="7"', ' value="8"']);
  });

  test("the command runs", async () => {
    const site = await installs[source];
    expect(await run(site, join(site, "node_modules/.bin/spinbutton-audit"), "--help")).toContain(
      "spinbutton-audit",
    );
  });

  test("the server turns spell checking off", async () => {
    const code = `import { h } from "preact";
      import { renderToString } from "preact-render-to-string";
      import { Entry, SpinButton } from "preact-spinbutton";
      console.log(renderToString(h(Entry, { label: "A", purpose: "password" })));
      console.log(renderToString(h(SpinButton, { label: "B", fallback: "text" })));`;
    const html = await run(await installs[source], "node", "--input-type=module", "--eval", code);
    expect(html.match(/ spellcheck="false"/gi)).toHaveLength(2);
  });
});

test.each([
  ["by the commands beside it", "readme"],
  ["on Preact 10, installed from git", "git"],
])("the README's example works with and without its script, %s", async (_, source) => {
  const url = await serveAsTheReadmeSays(await installs[source], "README.md");

  for (const javaScriptEnabled of [true, false]) {
    const page = await newPage({ javaScriptEnabled });
    const price = page.locator("input:visible");
    await page.goto(url);
    expect(await shown(page)).toEqual([javaScriptEnabled ? "1.234,50 €" : "1234,50"]);
    await price.fill("6.000");
    await price.press("Enter");
    await page.getByText(/5\.000,00/).waitFor();
    await price.fill("2.345,67");
    await price.press("Enter");
    await page.getByText('{"price":{"value":2345.67,"exact":"2345.67"}}').waitFor();
  }
});

test("the guide leads from the README's example to an audited form", async () => {
  const site = await installs.guide;
  const url = await serveAsTheReadmeSays(site, "README.md", GUIDE);

  const MESSAGE = "Children must be fewer than people";
  for (const javaScriptEnabled of [true, false]) {
    const page = await newPage({ javaScriptEnabled });
    const message = page.locator(".spinbutton-error", { hasText: MESSAGE });
    const book = () =>
      Promise.all([page.waitForEvent("load"), page.getByRole("button", { name: "Book" }).click()]);
    async function enter(label, text) {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press("Tab");
    }

    await page.goto(url);
    await enter("Children", "2");
    expect(await message.count()).toBe(javaScriptEnabled ? 1 : 0);
    // Twice, because a link that was followed must not keep the next summary from getting the focus.
    for (let attempt = 0; attempt < 2; attempt++) {
      await book();
      await page.locator(".spinbutton-summary:focus").getByRole("link", { name: MESSAGE }).click();
      await field(page, "Children").and(page.locator(":focus")).waitFor();
    }
    await enter("People", "3");
    expect(await message.count()).toBe(javaScriptEnabled ? 0 : 1);
    await enter("Budget", "1,250.50");
    await book();
    expect(JSON.parse(await page.textContent("pre"))).toMatchObject({
      people: { exact: "3" },
      budget: { exact: "1250.5" },
    });
  }

  const audit = commandsOf(GUIDE).join("").replace("http://127.0.0.1:3000", url);
  expect(await shell(site, audit)).toContain("0 errors and 0 warnings in 3 fields");
});

describe("the Astro site", { tags: "slow" }, () => {
  let site = "";
  beforeAll(async () => {
    site = await buildAstro();
  }, 600_000);

  test.each([
    ["auto", /\/client\.[^/]*\.js$/, ["1234,50", "2,00", "1.000"]],
    ["the islands", /\/index\.astro[^/]*\.js$/, ["1.234,50 €", "2,00 €", "1000"]],
  ])("works when %s came first", async (_, late, halfway) => {
    const url = await start(
      site,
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
});

describe("the Next.js project", () => {
  test("has no Preact, and the declarations that it imports type-check", async () => {
    const site = await installs.next;
    expect(readdirSync(join(site, "node_modules")).filter((name) => /preact/.test(name))).toEqual([
      "preact-spinbutton",
    ]);
    const compilerOptions = {
      module: "nodenext",
      strict: true,
      noEmit: true,
      types: [],
      skipLibCheck: false,
    };
    const check = folder("next/check", {
      "entries.ts": ["react", "read", "core", "dom"]
        .map((entry) => `export * as ${entry} from "preact-spinbutton/${entry}";`)
        .join("\n"),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    });
    expect(await run(check, tool("tsc"))).toBe("");
  });

  test.each([true, false])("reads the field in server actions (scripts: %s)", async (javaScriptEnabled) => {
    const site = await installs.next;
    // Next.js fetches a redirect's target from its own address, so it must know that.
    const port = await freePort();
    const url = await start(
      site,
      `
      import { createServer } from "node:http";
      import next from "next";
      const app = next({ hostname: "127.0.0.1", port: ${port} });
      await app.prepare();
      const server = createServer(app.getRequestHandler()).listen(${port}, "127.0.0.1");`,
    );
    const page = await newPage({ javaScriptEnabled });
    const price = page.locator("input:visible");
    const status = (text) => page.getByRole("status").getByText(text, { exact: true }).waitFor();
    async function open(path) {
      await page.goto(url + path);
      if (javaScriptEnabled) await page.waitForSelector("[data-enhanced]");
    }
    async function order(text) {
      await price.fill(text);
      await price.press("Enter");
    }

    await open("/server");
    expect(await shown(page)).toEqual([javaScriptEnabled ? "1.234,5" : "1234,5"]);
    await order("2.000,75");
    await status("2000.75");

    await open("/");
    await order("6.000");
    await page.locator(".spinbutton-error", { hasText: "5.000" }).waitFor();
    expect(await shown(page)).toEqual(["6.000"]);
    await order("2.345,67");
    await status("Saved 2345.67");
    expect(await shown(page)).toEqual([javaScriptEnabled ? "2.345,67" : "2345,67"]);
    expect(await page.textContent(".spinbutton-error")).toBe("");
  });
});
