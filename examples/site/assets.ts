import { readFile } from "node:fs/promises";
import { Hono } from "hono";
import { bundle, bundleAuto, bundleLanguage } from "../../scripts/bundles.ts";

/** The text of files, by their paths from `examples/`. */
export async function read(...paths: string[]): Promise<string> {
  const texts = paths.map((path) => readFile(new URL(`../${path}`, import.meta.url), "utf8"));
  return (await Promise.all(texts)).join("\n");
}

function bundleScript(path: string): Promise<string> {
  // The package declares that its files have no side effects, which would drop the whole script.
  return bundle(`import "./examples/${path}";`, { ignoreAnnotations: true });
}

/** GOV.UK Frontend as it is published, less its typeface, which is licensed to GOV.UK alone. */
async function govukStyles(): Promise<string> {
  const css = await read("../node_modules/govuk-frontend/dist/govuk/govuk-frontend.min.css");
  return css.replace(/@font-face\{.*?\}/g, "");
}

const FILES: Record<string, () => Promise<string>> = {
  "/style.css": () =>
    read("site/page.css", "site/landing/landing.css", "../src/style.css", "demos/demos.css"),
  "/client.js": () => bundleScript("site/client.ts"),
  "/pending.js": () => bundleScript("site/pending.ts"),
  "/claim/govuk.css": govukStyles,
  "/invoice/style.css": () => read("demos/invoice/invoice.css"),
  "/invoice/editor.js": () => bundleScript("demos/invoice/editor.ts"),
  "/invoice/htmx.js": () => read("../node_modules/htmx.org/dist/htmx.min.js"),
  // A site of your own would copy these two from the package: `dist/auto.js` and `dist/auto/de.js`.
  "/invoice/auto.js": bundleAuto,
  "/invoice/de.js": () => bundleLanguage("de"),
};

/** Scripts and stylesheets, each built when it is first asked for. */
export const assets = new Hono().get("/favicon.ico", (context) => context.body(null, 204));

for (const [path, build] of Object.entries(FILES)) {
  const headers = { "Content-Type": `text/${path.endsWith(".css") ? "css" : "javascript"}; charset=utf-8` };
  let content: Promise<string> | undefined;
  assets.get(path, async (context) => {
    content ??= build();
    return context.body(await content, 200, headers);
  });
}
