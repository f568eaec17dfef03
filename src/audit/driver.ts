import type { Clip } from "./in-page/frames.ts";
import type { Probe } from "./in-page/probe.ts";
import type { Key } from "./in-page/simulator.ts";
import type { TimerQuery } from "./in-page/timers.ts";

export type { Clip, Key };
export type Scheme = "light" | "dark" | "forced-colors";
export type RemoteProbe = {
  [Name in keyof Probe]: (
    ...parameters: Parameters<Probe[Name]>
  ) => Promise<Awaited<ReturnType<Probe[Name]>>>;
};

/** What keeps a page from writing, and so knows what the page is up to. */
export interface Guard {
  /** The time by the page's clock. */
  pageTime(): Promise<number>;
  /** How long until the page's timers in question have all fired. */
  busyForMs(query: TimerQuery): Promise<number>;
  /** Whether a request that began at `since` or later is still under way. */
  isFetching(since: number): boolean;
  /** Hands what has been refused so far to the recorder. */
  recordAttempts(): Promise<void>;
  /** Frames may load their documents only during `work`. */
  whileFramesLoad(work: () => Promise<void>): Promise<void>;
}

export interface Mouse {
  /** Points at a field's stepper, or at its input for `null`. False if something else is in the way. */
  moveTo(id: number, stepper: number | null): Promise<boolean>;
  /** Points at the corner of the page. */
  moveAway(): Promise<void>;
  down(): Promise<void>;
  up(): Promise<void>;
  wheel(deltaY: number): Promise<void>;
}

/** The hands and eyes of an audit. There is one for a Playwright page, and one for a DOM without a browser. */
export interface Driver {
  probe: RemoteProbe;
  guard: Guard;
  mouse: Mouse;
  press(key: Key): Promise<void>;
  /** Types into the focused input, over its selected text. */
  type(text: string): Promise<void>;
  /** Waits for work that the page has put off until it next draws. */
  nextFrame(): Promise<void>;
  /** Absent where nothing is drawn. */
  screen?: {
    show(scheme: Scheme): Promise<void>;
    /** A PNG in base64, of the viewport or a part of it. */
    capture(clip?: Clip): Promise<string>;
  };
}

export function remoteProbe(
  call: (name: keyof Probe, parameters: unknown[]) => Promise<unknown>,
): RemoteProbe {
  const method =
    (name: string) =>
    (...parameters: unknown[]) =>
      call(name as keyof Probe, parameters);
  // Without this exception, a promise would take the probe for another promise.
  return new Proxy(
    {},
    { get: (_, name: string) => (name === "then" ? undefined : method(name)) },
  ) as RemoteProbe;
}
