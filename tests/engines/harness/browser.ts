import type { WebDriver } from "selenium-webdriver";
import { Command, Name } from "selenium-webdriver/lib/command.js";
import { afterAll, beforeAll, describe, expect, vi } from "vitest";
import { chosenEngines, type EngineName, type Profile } from "./engines.ts";
import {
  type Action,
  type Keystroke,
  keyActions,
  MouseButton,
  moveTo,
  type Point,
  press,
  release,
} from "./input.ts";
import { launch, type Session } from "./launch.ts";
import { actThroughXServer, needsXServer } from "./mouse.ts";
import { type PageSource, Site } from "./site.ts";

/** Only ends the wait for something that will never come: no test measures time. */
const PATIENCE_MS = Number(process.env.ENGINE_PATIENCE_MS ?? 20_000);

/** Repeats `check` until it no longer throws. */
export function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  return vi.waitFor(check, { timeout: PATIENCE_MS, interval: 20 });
}

/** A CSS selector, or a point in the viewport. */
export type Target = string | Point;
type Device = "key" | "pointer";

/** One running browser with its own server. Keys and pointer go through WebDriver, so their events are trusted. */
export class Browser {
  readonly engine: EngineName;
  readonly site = new Site();
  #session: Session | undefined;
  /** The actions that would release what is pressed now. */
  #held = new Map<unknown, [Device, Action]>();
  #wheeled = { deltaX: 0, deltaY: 0 };

  readonly profile: Profile;

  constructor(engine: EngineName, profile: Profile = {}) {
    this.profile = profile;
    this.engine = engine;
  }

  async start(profile: Profile): Promise<void> {
    await this.site.start();
    this.#session = await launch(this.engine, profile, this.site.port);
  }

  async stop(): Promise<void> {
    await this.#session?.stop();
    this.site.stop();
  }

  get driver(): WebDriver {
    return (this.#session as Session).driver;
  }

  /** Loads a new page, and returns after its `load` event. */
  async open(source: PageSource): Promise<void> {
    // One by one, because WebKit's driver forgets what is pressed, when told to release all, but releases nothing.
    for (const [device, action] of [...this.#held.values()]) await this.act(device, action);
    this.site.posts.length = 0;
    await this.driver.get(await this.site.page(source));
  }

  /** Runs a function in the page, and awaits it. It sees only its arguments, which must be JSON. */
  run<Args extends unknown[], Result>(
    inPage: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    return this.driver.executeScript(inPage, ...args);
  }

  /** Types into whatever has focus. */
  keys(...strokes: Keystroke[]): Promise<void> {
    return this.#perform("key", keyActions(strokes));
  }

  async click(target: Target, button = MouseButton.LEFT): Promise<void> {
    await this.#perform("pointer", [moveTo(await this.pointOf(target)), press(button), release(button)]);
  }

  /** Raw actions, for drags and holds. What they leave pressed is released when the next page opens. */
  act(device: Device, ...actions: Action[]): Promise<void> {
    for (const action of actions) {
      const what = action.button ?? action.value;
      if (action.type.endsWith("Down")) this.#held.set(what, [device, { ...action, type: `${device}Up` }]);
      else this.#held.delete(what);
    }
    return this.#perform(device, actions);
  }

  async wheel(target: Target, deltaY: number, deltaX = 0): Promise<void> {
    // WebKit's driver sends only the difference from its previous scroll action.
    const before = this.engine === "webkit" ? this.#wheeled : { deltaX: 0, deltaY: 0 };
    this.#wheeled = { deltaX: before.deltaX + deltaX, deltaY: before.deltaY + deltaY };
    await this.#perform("wheel", [
      { ...moveTo(await this.pointOf(target)), type: "scroll", ...this.#wheeled },
    ]);
  }

  /** The middle of the target. */
  async pointOf(target: Target): Promise<Point> {
    if (typeof target !== "string") return target;
    return this.run((selector) => {
      const box = document.querySelector(selector)?.getBoundingClientRect();
      if (!box?.width) throw new Error(`Nothing visible matches ${selector}`);
      return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    }, target);
  }

  /** Waits until the page with this title has loaded. */
  arriveAt(title: string): Promise<void> {
    return eventually(async () => {
      // The title first, because Firefox does not cache a page that it leaves while the driver runs a script there.
      expect(await this.driver.getTitle()).toBe(title);
      expect(await this.run(() => document.readyState)).toBe("complete");
    });
  }

  /** Waits until a form has reached `/submit` and its answer is showing, and returns what it sent. */
  async submitted(): Promise<URLSearchParams> {
    await this.arriveAt("submit");
    return this.site.posts.at(-1) as URLSearchParams;
  }

  async #perform(type: Device | "wheel", actions: Action[]): Promise<void> {
    const display = this.#session?.display;
    if (display && needsXServer(actions)) return actThroughXServer(this, display, actions);
    const source = {
      type,
      id: type,
      actions,
      ...(type === "pointer" && { parameters: { pointerType: "mouse" } }),
    };
    await this.driver.execute(new Command(Name.ACTIONS).setParameter("actions", [source]));
  }
}

/** Declares the tests of `body` once for each engine. They share one browser, which starts before the first. */
export function inEngines(body: (browser: Browser) => void, profile: Profile = {}): void {
  for (const engine of chosenEngines()) {
    describe(profile.language ? `${engine} in German` : engine, () => {
      const browser = new Browser(engine, profile);
      beforeAll(() => browser.start(profile));
      afterAll(() => browser.stop());
      body(browser);
    });
  }
}
