import { Adjustment } from "preact-spinbutton/core";
import { bindRange, bindScroll, enhance } from "preact-spinbutton/dom";

const stage = document.querySelector("main");
const ends = [];
const problems = [];
addEventListener("error", ({ message }) => problems.push(message));

/** Remembers a binding's end, for the next `setStage`. */
const remembered =
  (bind) =>
  (...given) => {
    ends.push(bind(...given));
    return ends.at(-1);
  };

Object.assign(window, {
  Adjustment,
  enhance,
  problems,
  bindRange: remembered(bindRange),
  bindScroll: remembered(bindScroll),
  log: [],
  setStage(html) {
    for (const end of ends.splice(0)) end();
    stage.innerHTML = html;
    log.length = 0;
    scrollTo(0, 0);
  },
  /** An adjustment whose every new value is logged. */
  logged(options) {
    const adjustment = new Adjustment(options);
    adjustment.on("value-changed", () => log.push(adjustment.exact.value));
    return adjustment;
  },
  /** Scroll events and observers are delivered with frames. Three let an echo come back, if there is one. */
  async settle() {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  },
  thrownBy(action) {
    try {
      action();
    } catch (error) {
      return `${error.name}: ${error.message}`;
    }
  },
  /** Runs `action`, and returns the listeners and observers that it started and did not stop. */
  leftBy(action) {
    const live = [];
    const spies = [
      [EventTarget, "addEventListener", "removeEventListener"],
      [ResizeObserver, "observe", "disconnect"],
      [MutationObserver, "observe", "disconnect"],
    ].map(([{ prototype }, start, stop]) => {
      const originals = { [start]: prototype[start], [stop]: prototype[stop] };
      prototype[start] = function (...given) {
        live.push({ owner: this, given, signal: this instanceof AbortSignal ? this : given[2]?.signal });
        originals[start].apply(this, given);
      };
      prototype[stop] = function (...given) {
        for (const entry of live) {
          entry.isStopped ||= entry.owner === this && given.every((part, at) => part === entry.given[at]);
        }
        originals[stop].apply(this, given);
      };
      return () => Object.assign(prototype, originals);
    });
    action();
    for (const restore of spies) restore();
    return live
      .filter(({ isStopped, signal }) => !isStopped && !signal?.aborted)
      .map(({ given }) => `${given[0]}`);
  },
});
