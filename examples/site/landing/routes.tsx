import { Hono } from "hono";
import type { VNode } from "preact";
import { Island } from "../island.tsx";
import type { Page } from "../layout.ts";
import { START } from "./comparison.tsx";

const FEATURES = {
  "Works before the script": "The server sends a native input. What is typed while the script loads is kept.",
  "Reads the page's language":
    "2.000,75 in German, ٢٥٫٥ in Arabic. Text that could mean two numbers is refused.",
  "Counts exactly": "Three steps of 0.1 make 0.3. Every digit of a long number reaches your server.",
  "Tested for accessibility":
    "axe checks each of its states, and its speech is tested with the Orca screen reader.",
};

const SAMPLES = {
  "In the page": `const price = {
  name: "price",
  locale: "de-DE",
  step: "0.01",
};

<SpinButton {...price} label="Preis" />`,
  "On the server": `// Someone has typed 2.000,75
const body = await request.formData();
const result = readSpinButton(body, price);

result.ok; // true
result.exact; // "2000.75"`,
};

function Sample({ title, code }: { title: string; code: string }): VNode {
  const pieces = code.split(/(\/\/.*|".*?")/).map((piece, index) =>
    index % 2 ? (
      <span key={index} class={piece.startsWith("//") ? "comment" : "string"}>
        {piece}
      </span>
    ) : (
      piece
    ),
  );
  return (
    <figure>
      <figcaption>{title}</figcaption>
      <pre>
        <code>{pieces}</code>
      </pre>
    </figure>
  );
}

function Hero(): VNode {
  return (
    <div class="hero">
      <h1>
        The number field that posts <em>what people meant</em>
      </h1>
      <p>
        preact-spinbutton is for prices, percentages and quantities in server-rendered forms. It reads a
        number exactly, with or without JavaScript, or says why it cannot.
      </p>
    </div>
  );
}

function Pitch({ examples }: { examples: readonly Page[] }): VNode {
  return (
    <>
      <ul class="features">
        {Object.entries(FEATURES).map(([title, text]) => (
          <li key={title}>
            <strong>{title}</strong> {text}
          </li>
        ))}
      </ul>
      <h2>One set of rules, in the browser and on the server</h2>
      <div class="both-sides">
        {Object.entries(SAMPLES).map(([title, code]) => (
          <Sample key={title} title={title} code={code} />
        ))}
      </div>
      <h2>Examples</h2>
      <ul class="cards">
        {examples.map(({ path, link, summary }) => (
          <li key={path}>
            <a href={path}>{link}</a>
            <p>{summary}</p>
          </li>
        ))}
      </ul>
    </>
  );
}

export function landing(examples: readonly Page[]): Hono {
  return new Hono().on(["GET", "POST"], "/", async (context) => {
    const form = new URLSearchParams(await context.req.text());
    const entries = { native: form.get("native") ?? START.native, price: form.get("price") ?? START.price };
    const hasScripts = context.req.query("script") !== "off";
    return context.render(
      <div class="landing">
        <Hero />
        <h2>A German shop asks for a price. What does its server get?</h2>
        <Island name="Comparison" props={entries} />
        <p class="note">
          A native input goes by the browser's language, and may drop keys that it does not expect. In an
          English Chromium, 19,99 becomes 1999.{" "}
          <a href={hasScripts ? "/?script=off" : "/"}>
            Start again {hasScripts ? "without" : "with"} the script
          </a>
        </p>
        <Pitch examples={examples} />
      </div>,
      {
        title: "preact-spinbutton: a number field for server-rendered forms",
        hasOwnHeading: true,
        hasScripts,
      },
    );
  });
}
