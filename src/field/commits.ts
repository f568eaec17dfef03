import type { NumberEntry } from "../core/codec.ts";
import { type Decimal, isFiniteDecimal } from "../core/decimal.ts";
import { isCrossed, judge, settle } from "../core/rules.ts";
import { destination } from "../core/stepping.ts";
import type { FieldEvent, Spin } from "./actions.ts";
import type { ChangeReason } from "./options.ts";
import type { ModelSettings } from "./settings.ts";
import { currentOf, keyOf, type State, shownOf, textOf } from "./state.ts";

const MAX_UNDO_STEPS = 200;

/** What an action leads to. */
export interface Outcome {
  readonly state: State;
  readonly events?: readonly FieldEvent[];
  /** Whether a move moved, or there was an edit to cancel. */
  readonly hasActed?: boolean;
}

/** The history with the present state in it, as an undo step. */
function remember({ entry, draft, past, run: lastRun }: State, run: unknown): Partial<State> {
  const isSameRun = run && run === lastRun;
  return { past: isSameRun ? past : [...past.slice(-MAX_UNDO_STEPS), { entry, draft }], future: [], run };
}

export function outdated({ serverError }: State): State["serverError"] {
  return serverError && { ...serverError, isOutdated: true };
}

export function edit(state: State, draft: NumberEntry): State {
  return {
    ...state,
    ...remember(state, "typing"),
    draft,
    serverError: outdated(state),
    toldInput: undefined,
  };
}

/** Every entry that the user commits passes through here. */
export function commit(
  state: State,
  entry: NumberEntry,
  reason: ChangeReason,
  settings: ModelSettings,
  run?: unknown,
): State {
  const isSameText = textOf({ entry, draft: undefined }, settings) === textOf(state, settings);
  return {
    ...state,
    ...(isSameText ? { run: undefined } : remember(state, run)),
    entry,
    draft: undefined,
    isComposing: false,
    isTouched: true,
    serverError: keyOf(entry) === keyOf(currentOf(state, settings)) ? state.serverError : outdated(state),
    unreported: state.draft || entry !== state.entry ? reason : state.unreported,
  };
}

/** The entry that a commit of `settled` leaves. A valid one loses its text, and is printed afresh. */
export function accepted({ entry }: State, settled: NumberEntry, settings: ModelSettings): NumberEntry {
  const error = judge(settled, settings);
  const isRevertible = settled.unreadable || error === "too-low" || error === "too-high";
  if (settings.outOfRange === "revert" && isRevertible) return entry;
  return error ? settled : { exact: settled.exact };
}

export function committedOf(state: State, settings: ModelSettings): NumberEntry {
  return state.draft ? accepted(state, settle(state.draft, settings), settings) : state.entry;
}

/** What GTK's `update` commits: the text, edited or not. Digits typed beyond `digits` last until the next one. */
export function updated(
  entry: NumberEntry,
  draft: NumberEntry | undefined,
  settings: ModelSettings,
): NumberEntry {
  const shown = { ...entry, exact: entry.exact && shownOf(entry.exact, settings) };
  return settle(draft ?? shown, { ...settings, precision: undefined });
}

/** Commits any draft and moves, as one change. */
export function spin(
  state: State,
  { direction, increment = "0", reason, run }: Spin,
  settings: ModelSettings,
): Outcome {
  const start = committedOf(state, settings);
  const from = start.unreadable ? state.lastValid : start.exact;
  const [to, wrapped] = isCrossed(settings) ? [] : destination(from, direction, increment, settings);
  const isReached = to !== undefined && isFiniteDecimal(to);
  let entry = isReached && to !== start.exact ? { exact: to } : start;
  if (settings.offStep === "snap") entry = accepted(state, updated(entry, undefined, settings), settings);

  const hasMoved = entry.exact !== start.exact;
  const dropped = state.draft ?? state.entry;
  const events: FieldEvent[] = [
    ["spun", hasMoved, dropped.unreadable && !entry.unreadable ? dropped.text : undefined],
  ];
  if (wrapped && isReached) events.push(["wrapped", wrapped]);
  const isHeld = hasMoved && (reason === "key" || reason === "button");
  const spinning = isHeld ? { from: (state.spinning ?? { from: start.exact }).from } : state.spinning;
  return {
    state: { ...commit(state, entry, reason, settings, run), spinning },
    events,
    hasActed: hasMoved,
  };
}

/** Escape: drops the draft, and a commit that stands refused. */
export function cancel(state: State, settings: ModelSettings): Outcome {
  const { entry, draft, unreported, toldValue, past } = state;
  if (!draft && !unreported) return { state };
  // A parent that takes up drafts holds the refused one too, so only the history knows the number before it.
  const before = (): Decimal | null =>
    past.filter((step) => !judge(step.entry, settings)).at(-1)?.entry.exact ?? null;
  const restored = unreported ? { exact: toldValue === undefined ? before() : toldValue } : entry;
  return { state: commit(state, restored, "undo", settings), hasActed: true };
}

export function travel(state: State, isBack: boolean, settings: ModelSettings): State {
  const { entry, draft, past, future } = state;
  const [from, to] = isBack ? [past, future] : [future, past];
  const snapshot = from.at(-1);
  if (!snapshot) return state;
  const [rest, passed] = [from.slice(0, -1), [...to, { entry, draft }]];
  return {
    ...(snapshot.draft ? edit(state, snapshot.draft) : commit(state, snapshot.entry, "undo", settings)),
    past: isBack ? rest : passed,
    future: isBack ? passed : rest,
    run: undefined,
  };
}
