import { renderToString } from "preact-render-to-string";
import { renderSpinButton } from "preact-spinbutton/ssr";
import { Key } from "selenium-webdriver";
import { describe, expect } from "vitest";
import "../in-page/rules.ts";
import { componentFor, componentProps } from "../in-page/component-props.ts";
import type { Props } from "../in-page/observed-field.ts";
import { type Browser, eventually } from "./browser.ts";
import { type Keystroke, moveTo, type Point, press, release } from "./input.ts";
import type { PageSource } from "./site.ts";

const HOST_SCRIPTS = {
  component: 'import "./tests/engines/in-page/component-host.ts";',
  enhance: 'import "./tests/engines/in-page/enhance-host.ts";',
  auto: 'import "./src/auto.ts";',
};
const FIXTURE_SCRIPT = 'import "./tests/engines/in-page/fixture.ts";';

export type Host = keyof typeof HOST_SCRIPTS;

export interface FormOptions extends Omit<PageSource, "body" | "script"> {
  /** The product's script waits for `arrive`. */
  late?: boolean;
  /** Makes the body from the HTML of the fields. Default: `inForm`. */
  layout?: (...fields: string[]) => string;
}

/** The fields in a form, between two tab stops. */
function formWith(attributes: string, ...fields: string[]): string {
  return `<form id="form" method="post" action="/submit" ${attributes}>
    <button type="button" id="before">Before</button>${fields.join("")}<button type="button" id="after">After</button>
    <button id="send">Send</button><button type="reset" id="revert">Reset</button></form>`;
}

export const inForm = (...fields: string[]): string => formWith("", ...fields);
export const withoutValidation = (...fields: string[]): string => formWith("novalidate", ...fields);

/** A server-rendered form of fields under one host. Its fields are named `a`, `b` and so on. */
export class Form {
  readonly browser: Browser;
  readonly host: Host;

  /** Props that every field of the form has. */
  readonly shared: Props;

  constructor(browser: Browser, host: Host, shared: Props = {}) {
    this.shared = shared;
    this.browser = browser;
    this.host = host;
  }

  async open(fields: Props | Props[], options: FormOptions = {}): Promise<void> {
    await this.browser.open(await this.source(fields, options));
  }

  async source(
    fields: Props | Props[],
    { late, layout = inForm, ...page }: FormOptions,
  ): Promise<PageSource> {
    const islands = [fields].flat().map((props, index) => this.#island(props, index));
    const fixture = `<script src="${await this.browser.site.script(FIXTURE_SCRIPT)}"></script>`;
    return { ...page, body: layout(...islands) + fixture, ...(!late && { script: HOST_SCRIPTS[this.host] }) };
  }

  /** Loads the product's script into a page that was opened `late`. */
  async arrive(): Promise<void> {
    await this.load(HOST_SCRIPTS[this.host]);
  }

  /** Adds a script to the open page, and waits until it has run. */
  async load(source: string): Promise<void> {
    await this.browser.run((src) => fixture.load(src), await this.browser.site.script(source));
  }

  /** Waits until each field has the given properties of `ObservedField` or `Fixture`, on a page without errors. */
  async expect(...expected: Record<string, unknown>[]): Promise<void> {
    // `auto` takes no callbacks.
    const states = expected.map(({ changes, ...state }) =>
      changes && this.host !== "auto" ? { ...state, changes } : state,
    );
    await eventually(async () => {
      const actual = await this.browser.run((names) => fixture.read(names), states.map(Object.keys));
      expect(actual).toEqual({ states, problems: [] });
    });
  }

  keys(...strokes: Keystroke[]): Promise<void> {
    return this.browser.keys(...strokes);
  }

  /** The middle of `input`, `label`, a part such as `up`, or the element that `#id` names. */
  pointOf(part: string, field = 0): Promise<Point> {
    return this.browser.run((name, index) => fixture.pointOf(name, index), part, field);
  }

  async click(part: string, { field = 0, button = 0 } = {}): Promise<void> {
    await this.browser.click(await this.pointOf(part, field), button);
  }

  /** Presses the left button on a part, and keeps it down. */
  async hold(part: string): Promise<void> {
    await this.browser.act("pointer", moveTo(await this.pointOf(part)), press());
  }

  letGo(): Promise<void> {
    return this.browser.act("pointer", release());
  }

  /** Moves the page's clock on. It stands still otherwise. */
  async wait(ms: number): Promise<void> {
    await this.browser.run((time) => fixture.advance(time), ms);
  }

  /** Changes the first field's props, as its host would. */
  async update(props: Props): Promise<void> {
    await this.browser.run((changed) => fixture.field.update(changed), props);
  }

  /** Puts text on the real clipboard with Ctrl+C. Call it before a field has focus. */
  async copy(text: string): Promise<void> {
    await this.browser.run((value) => {
      const area = document.body.appendChild(Object.assign(document.createElement("textarea"), { value }));
      area.addEventListener(
        "keyup",
        ({ key }) => key === "Control" && fixture.scope.querySelector("#before").focus(),
      );
      area.focus();
      area.select();
    }, text);
    await this.keys([Key.CONTROL, "c"]);
  }

  /** What the form sent to the server, as `a=1&b=2` without escapes. */
  async submitted(): Promise<string> {
    return [...(await this.browser.submitted())].map((entry) => entry.join("=")).join("&");
  }

  #island(given: Props, index: number): string {
    const all = {
      name: (index + 10).toString(36),
      id: `field-${index}`,
      label: `Field ${index + 1}`,
      ...this.shared,
      ...given,
    };
    const props = componentProps(all) as never;
    const html =
      this.host === "component" ? renderToString(componentFor(all, props)) : renderSpinButton(props);
    const json = JSON.stringify(all).replaceAll("&", "&amp;").replaceAll('"', "&quot;");
    return `<div data-props="${json}">${html}</div>`;
  }
}

/** The component's other forms, which Chromium runs the main suites on: those without the back-forward cache. */
const VARIANTS = { useSpinButton: { hook: true }, waiting: { activation: "visible" } };

/** Declares the tests of `body` once for each host of the engine. */
export function withHosts(
  browser: Browser,
  body: (form: Form) => void,
  hosts: Host[] = ["component", "enhance"],
): void {
  for (const host of hosts) describe(host, () => body(new Form(browser, host)));
  if (
    browser.engine !== "chromium" ||
    browser.profile.backForwardCache !== false ||
    !hosts.includes("component")
  )
    return;
  for (const [name, shared] of Object.entries(VARIANTS))
    describe(name, () => body(new Form(browser, "component", shared)));
}
