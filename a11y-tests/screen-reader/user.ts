import { renderToString } from "preact-render-to-string";
import { BROWSERS, type BrowserName } from "./browsers.ts";
import { Desktop } from "./desktop.ts";
import { type Field, view } from "./fields.ts";
import { type Line, startOrca } from "./orca.ts";
import { type Page, servePage } from "./page.ts";

/** Orca's utterances, in order. */
export type Speech = string[];

/** What Orca says about itself. */
const MODE = /^(Focus|Browse) mode$/;

function form(field: Field): string {
  return `<link rel="stylesheet" href="/style.css">
    <form onsubmit="return false">
      <p><button type="button" id="before">Before</button></p>
      <div id="island">${renderToString(view(field))}</div>
      <p><button type="button">After</button></p>
    </form>
    <div id="mark" role="img" aria-label="End"></div>`;
}

function speechOf(lines: Line[]): Speech {
  return lines.flatMap(({ said }) => (said && !MODE.test(said) ? said : []));
}

/** Somebody at a browser with Orca running. Each action returns all that Orca said in answer. */
export class User {
  readonly #desktop = new Desktop();
  #page!: Page;
  #transcript!: () => Line[];
  #field!: Field;
  #marks = 0;
  #linesRead = 0;
  #lastLines: Line[] = [];

  async start(browser: BrowserName): Promise<void> {
    const desktop = this.#desktop;
    await desktop.start();
    this.#page = await servePage(desktop);
    this.#transcript = await startOrca(desktop);
    BROWSERS[browser](desktop, this.#page.url);
    await desktop.waitFor("Orca to reach the page", () => this.#unheard.some((said) => /Park/.test(said)));
  }

  async stop(): Promise<void> {
    await this.#desktop.stop();
    this.#page?.close();
  }

  /** Shows the field as a server sends it, with focus on the button before it. */
  async open(field: Field, { hasScripts = true } = {}): Promise<void> {
    this.#field = field;
    await this.#page.call("show", form(field), hasScripts);
    await this.#mark("forget");
    await this.goToTop();
  }

  async goToTop(): Promise<void> {
    await this.goTo("#before");
  }

  async goTo(selector: string): Promise<Speech> {
    await this.#page.call("focus", selector);
    return this.#listen();
  }

  async fillGap(field: Field): Promise<void> {
    await this.#page.call("fillGap", renderToString(view(field)), field);
    await this.#mark("forget");
    await this.#listen();
  }

  /** The rule "asks" answers: with a refusal, or with "" to accept. */
  async hearAnswer(message: string): Promise<Speech> {
    await this.#page.call("answer", message);
    return this.#listen();
  }

  pageHas(selector: string): Promise<boolean> {
    return this.#page.call("has", selector);
  }

  async hydrate(): Promise<Speech> {
    await this.#page.call("hydrate", this.#field);
    return this.#listen();
  }

  /** Presses keys that reach the page, without a pause between them. The names are xdotool's. */
  async press(...keys: string[]): Promise<Speech> {
    await this.#page.call("expectReleases", "keyup", keys.flatMap((key) => key.split("+")).length);
    await this.#desktop.xdotool("key", ...keys);
    return this.#listen();
  }

  /** Presses a key of browse mode, which Orca keeps from the page and always answers. */
  async browse(key: string): Promise<Speech> {
    await this.#desktop.xdotool("key", key);
    await this.#desktop.waitFor(`Orca's answer to ${key}`, () => this.#unheard.length > 0);
    return this.#listen();
  }

  async click(selector: string): Promise<Speech> {
    const point = await this.#page.call("centreOf", selector);
    await this.#page.call("expectReleases", "pointerup", 1);
    await this.#desktop.xdotool("mousemove", ...point.map(String), "click", "1");
    return this.#listen();
  }

  focusedType(): Promise<string | null | undefined> {
    return this.#page.call("focusedType");
  }

  /** The part of the last answer that Orca did not cut short. */
  get heardInFull(): Speech {
    return speechOf(this.#lastLines.slice(this.#lastLines.findLastIndex(({ stopped }) => stopped) + 1));
  }

  get #unheard(): Speech {
    return speechOf(this.#transcript().slice(this.#linesRead));
  }

  async #mark(kind: "mark" | "forget" = "mark"): Promise<void> {
    const name = `${kind} ${++this.#marks}`;
    await this.#page.call("mark", name);
    await this.#desktop.waitFor(`Orca to reach ${name}`, () =>
      this.#transcript().some(({ mark }) => mark === name),
    );
  }

  /** Silence is proved by marks, not by a pause. A browser may send the first at any place in a batch of events. */
  async #listen(): Promise<Speech> {
    await this.#mark();
    await this.#mark();
    this.#lastLines = this.#transcript().slice(this.#linesRead);
    this.#linesRead += this.#lastLines.length;
    return speechOf(this.#lastLines);
  }
}
