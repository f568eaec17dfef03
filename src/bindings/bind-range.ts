import type { Adjustment } from "../core/adjustment.ts";
import { abs, clamp, type Decimal, isFiniteDecimal, negate, readDecimal, refuse } from "../core/decimal.ts";
import { rangeOf } from "../core/range.ts";
import { type Rules, toGrid } from "../core/rules.ts";
import { limit, move } from "../core/stepping.ts";
import type { Member } from "../engine/field.ts";
import { joinScope, leaveScope } from "../engine/scope.ts";
import { setAttributes } from "../page/elements.ts";
import { dispatch, listen } from "../page/events.ts";
import { axisIsReversed } from "./axes.ts";

/** What these sliders hold came from an adjustment, and is not a user's early move. */
const onceBound = new WeakSet<HTMLInputElement>();

function rulesOf({ exact }: Adjustment): Rules {
  for (const bound of ["lower", "upper"] as const) {
    if (!isFiniteDecimal(exact[bound])) refuse(`${bound} of bindRange's adjustment`, "finite", exact[bound]);
  }
  return { ...rangeOf(exact), precision: undefined };
}

/** Whether a slider has left its `value` attribute. Only one that nobody has set follows that attribute. */
function wasMoved(input: HTMLInputElement): boolean {
  if (onceBound.has(input) || !input.defaultValue || +input.value === +input.defaultValue) return false;
  const probe = input.cloneNode() as HTMLInputElement;
  return ["-1e99", "1e99"].every(
    (defaultValue) => Object.assign(probe, { defaultValue }).value === input.value,
  );
}

/** The arrow that points along the slider towards its end increases. Across it, Up and Right do. */
function increases(key: string, input: HTMLInputElement): boolean {
  const style = getComputedStyle(input);
  const isVertical = /^(vertical|sideways)/.test(style.writingMode);
  if (key.startsWith("Arrow") && isVertical === /Up|Down/.test(key)) {
    return /Right|Down/.test(key) !== axisIsReversed(style, isVertical);
  }
  return /Up|Right|End/.test(key);
}

/** Where a key leads. The browser would page by a tenth of the range, and count in doubles. */
function destination(key: string, input: HTMLInputElement, adjustment: Adjustment): Decimal | undefined {
  if (!/^(Arrow|Page|Home$|End$)/.test(key)) return;
  const rules = rulesOf(adjustment);
  const { value, stepIncrement, pageIncrement } = adjustment.exact;
  const isUp = increases(key, input);
  if (key === "Home" || key === "End") return limit(isUp, rules);
  const amount = abs(key.startsWith("Page") ? pageIncrement : stepIncrement);
  return amount === "0" ? undefined : (move(value, isUp ? amount : negate(amount), rules) ?? value);
}

/** Ties an `<input type="range">` to an adjustment with finite bounds, both ways. Returns the way to end it. */
export function bindRange(input: HTMLInputElement, adjustment: Adjustment): () => void {
  if (input?.type !== "range") refuse("bindRange's input", 'of type "range"', input?.type ?? input);
  if (!adjustment?.exact) refuse("bindRange's adjustment", "an Adjustment", adjustment);
  let shown: string | undefined;
  let resetTimer: ReturnType<typeof setTimeout> | undefined;
  let isEnded = false;

  function show(): void {
    if (isEnded) return;
    const rules = rulesOf(adjustment);
    const { value } = adjustment.exact;
    // The browser would round a value between two steps, and post the wrong number.
    const step = toGrid(value, rules, "floor") === value ? rules.step : undefined;
    setAttributes(input, { min: rules.min, max: rules.max, step: step ?? "any" });
    // Writing to a slider in mid-drag would cost it its `change` event.
    if (+input.value !== +value) input.value = value;
    shown = input.value;
  }

  /** Takes over a move that the browser made, as the nearest exact step. */
  function take(): void {
    const moved = input.value === shown ? undefined : readDecimal(input.value);
    if (!moved) return;
    const rules = rulesOf(adjustment);
    adjustment.value = clamp(toGrid(moved, rules, "halfCeil"), rules.min, limit(true, rules));
    show();
  }

  function keydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const from = adjustment.exact.value;
    const to = destination(event.key, input, adjustment);
    if (to === undefined) return;
    event.preventDefault();
    if (to !== from) adjustment.value = to;
    if (adjustment.exact.value === from) return;
    dispatch(input, "input");
    dispatch(input, "change");
  }

  function handleReset(): void {
    // The browser's own reset is still to come, and a listener may have the adjustment end up elsewhere.
    clearTimeout(resetTimer);
    resetTimer = setTimeout(show);
    adjustment.value = readDecimal(input.defaultValue) ?? adjustment.exact.value;
  }

  if (wasMoved(input)) take();
  show();
  onceBound.add(input);
  // Without the attribute, a reset would go to the middle of the range.
  const lacksDefault = !input.hasAttribute("value");
  if (lacksDefault) input.defaultValue = adjustment.exact.value;

  const member: Member = {
    input,
    hear({ type }) {
      if (type === "reset") handleReset();
      if (type === "pageshow") take();
    },
  };
  joinScope(member);
  const life = new AbortController();
  listen(input, { input: take, change: take }, life);
  listen(input, { keydown }, life, false);
  const stops = [
    adjustment.on("changed", show),
    adjustment.on("value-changed", show),
    () => life.abort(),
    () => leaveScope(member),
  ];
  return () => {
    if (isEnded) return;
    isEnded = true;
    for (const stop of stops) stop();
    clearTimeout(resetTimer);
    if (!lacksDefault) return;
    const { value } = input;
    input.removeAttribute("value");
    input.value = value;
  };
}
