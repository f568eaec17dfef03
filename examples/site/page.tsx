import { type ComponentChildren, type ComponentProps, type ComponentType, h, type VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { LANGUAGES } from "../demos/order/fields.ts";
import { ISLANDS } from "./islands.tsx";

export interface PageOptions {
  title: string;
  lang?: string;
  dir?: "rtl" | undefined;
  theme?: string;
  /** Default: `true`. */
  hasScripts?: boolean;
}

type Islands = typeof ISLANDS;

/** A component that `client.ts` hydrates with the same props. */
export function Island<Name extends keyof Islands>({
  name,
  props,
}: {
  name: Name;
  props: ComponentProps<Islands[Name]>;
}): VNode {
  return (
    <div data-island={name} data-props={JSON.stringify(props)}>
      {h(ISLANDS[name] as ComponentType, props as object)}
    </div>
  );
}

export function page(
  { title, lang = "en", dir, theme, hasScripts = true }: PageOptions,
  content: ComponentChildren,
): string {
  const html = (
    <html lang={lang} dir={dir} data-theme={theme}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <link rel="stylesheet" href="/style.css" />
        {hasScripts && <script type="module" src="/client.js" />}
      </head>
      <body>
        <nav lang="en">
          {Object.entries(LANGUAGES).map(([code, { name }]) => (
            <a key={code} href={`/?lang=${code}`} lang={code} hreflang={code}>
              {name}
            </a>
          ))}
          <a href="/gallery">Gallery</a>
          <a href="/demos">Demos</a>
          <a href="/invoice">Invoice</a>
        </nav>
        <main>
          <h1>{title}</h1>
          {content}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>${renderToString(html)}`;
}
