import type { Hono, MiddlewareHandler } from "hono";
import { html, raw } from "hono/html";
import { isValidElement, type VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { read } from "./assets.ts";

export type Html = ReturnType<typeof html>;

export interface Page {
  readonly path: string;
  /** The text of links to it. */
  readonly link: string;
  /** What the landing page says of it. */
  readonly summary?: string;
  /** The path of the page that it is listed under. Without one, it is in the main navigation. */
  readonly parent?: string;
  readonly routes: Hono;
  /** The files to show below it, by their paths from `examples/`. */
  readonly sources: readonly string[];
}

export interface LayoutOptions {
  title: string;
  /** Default: `"en"`. */
  lang?: string;
  dir?: "rtl" | undefined;
  /** The name of each language that the page comes in, by its code. The page needs a form with the id `form`. */
  languages?: Record<string, { name: string }> | undefined;
  /** What to say while a form is being posted, and after an edit meanwhile. Default: in English. */
  words?: { sending: string; unsent: string };
  theme?: string;
  /** Whether the content brings its own `h1`. Default: the title is one. */
  hasOwnHeading?: boolean;
  /** Stylesheets beside the site's own. */
  styles?: Html;
  /** What the page loads, in place of the script that hydrates its islands. */
  head?: Html;
  /** Default: `true`. */
  hasScripts?: boolean;
}

declare module "hono" {
  interface ContextRenderer {
    // biome-ignore lint/style/useShorthandFunctionType: only an interface can be merged into Hono's.
    (content: VNode | Html, options: LayoutOptions): Promise<Response>;
  }
}

function linksTo(pages: readonly Page[], current: Page | undefined): Html[] {
  return pages.map(
    (page) => html`<a href="${page.path}" aria-current="${page === current && "page"}">${page.link}</a>`,
  );
}

/**
 * Each button posts the form, so that its entries come along, with the language that they were typed in as `from`.
 * Enter presses a form's first button, so an unseen one that sends the form comes before them.
 */
function languageButtons({ languages, lang }: LayoutOptions): Html | undefined {
  if (!languages) return;
  const buttons = Object.entries(languages).map(
    ([code, { name }]) => html`
      <button form="form" formaction="?lang=${code}" formnovalidate name="from" value="${lang}" lang="${code}"
        aria-current="${String(code === lang)}">${name}</button>`,
  );
  return html`
    <nav aria-label="Language">
      <button form="form" class="unseen" tabindex="-1" aria-hidden="true"></button>
      ${buttons}
    </nav>`;
}

async function listing(path: string): Promise<Html> {
  return html`
    <details>
      <summary>examples/${path}</summary>
      <pre tabindex="0"><code>${await read(path)}</code></pre>
    </details>`;
}

function footer(pages: readonly Page[], current: Page): Html {
  const siblings = pages.filter(({ parent }) => parent && parent === current.parent);
  return html`
    <footer lang="en" dir="ltr">
      <p>The source of this page</p>
      ${current.sources.map(listing)}
      ${siblings.length ? html`<nav aria-label="Related pages">${linksTo(siblings, current)}</nav>` : ""}
    </footer>`;
}

function document(
  pages: readonly Page[],
  current: Page | undefined,
  main: Html,
  options: LayoutOptions,
): Html {
  const {
    title,
    lang = "en",
    dir = "ltr",
    theme = "system",
    words = { sending: "Sending…", unsent: "Your latest changes are not saved. Send the form again." },
    hasScripts = true,
  } = options;
  const { head = html`<script type="module" src="/client.js"></script>` } = options;
  const mainPages = pages.filter(({ parent }) => !parent);
  return html`<!doctype html>
    <html lang="${lang}" dir="${dir}" data-theme="${theme}">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${title}</title>
        <link rel="stylesheet" href="/style.css">
        ${options.styles}
        ${hasScripts ? html`<script type="module" src="/pending.js"></script>${head}` : ""}
      </head>
      <body>
        <header lang="en">
          <nav aria-label="Site">${linksTo(mainPages, current)}</nav>
          ${languageButtons(options)}
        </header>
        <main>
          ${options.hasOwnHeading ? "" : html`<h1>${title}</h1>`}
          ${main}
          <p id="pending" role="status" data-sending="${words.sending}" data-unsent="${words.unsent}"></p>
          <p id="refusal" class="unseen" aria-live="assertive"></p>
        </main>
        ${current && footer(pages, current)}
      </body>
    </html>`;
}

/** Makes `context.render` put its content, JSX or HTML, in a whole page of the site. */
export function layout(pages: readonly Page[]): MiddlewareHandler {
  return (context, next) => {
    const current = pages.find(({ path }) => path === context.req.path);
    context.setRenderer(async (content, options) => {
      const main = isValidElement(content) ? raw(renderToString(content)) : content;
      return context.html(document(pages, current, main, options));
    });
    return next();
  };
}
