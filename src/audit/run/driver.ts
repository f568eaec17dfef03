import type { TimerQuery } from "../blocking/hold/timers.ts";
import type { Clip, Point } from "../in-page/frames.ts";

export type Key = "ArrowUp" | "ArrowDown" | "PageUp" | "PageDown" | "Home" | "End" | "Tab" | "Shift+Tab";
export type Scheme = "light" | "dark" | "forced-colors";

/** What a run needs besides the DOM. One driver works a browser, and one simulates input where there is none. */
export interface Driver {
  now(): number;
  sleep(ms: number): Promise<void>;
  /** Waits for work that the page has put off until it next draws. */
  nextFrame(): Promise<void>;

  press(key: Key): Promise<void>;
  /** Types into the focused input, over its selected text. */
  type(text: string): Promise<void>;
  moveMouse(point: Point, target: Element): Promise<void>;
  mouseDown(): Promise<void>;
  mouseUp(): Promise<void>;
  wheel(deltaY: number): Promise<void>;

  /** The page's timers. See `Timers`. */
  markTimers(): void;
  hurryTimers(isHurried: boolean): void;
  hasTimer(query: TimerQuery): boolean;

  /** What the page has tried and been refused since the last call. */
  takeAttempts(): Promise<string[]>;
  letFramesLoad(isAllowed: boolean): Promise<void>;
  /** The time by the clock that requests are noted with, which is not the page's. */
  networkTime(): Promise<number>;
  /** Whether a request that began at that `networkTime` or later is still under way. */
  isFetching(since: number): Promise<boolean>;

  /** Absent where nothing is drawn. */
  screen?: {
    show(scheme: Scheme): Promise<void>;
    /** A PNG in base64, of the viewport or a part of it. */
    capture(clip?: Clip): Promise<string>;
  };
}
