import { type NumberEntry, readEntry } from "../core/codec.ts";
import { clamp, type Decimal } from "../core/decimal.ts";
import { isCrossed, reports, settle } from "../core/rules.ts";
import type { Configure, Parent } from "./actions.ts";
import type { ModelSettings } from "./settings.ts";
import { currentOf, given, keyOf, type Snapshot, type State } from "./state.ts";

/** Writes typed text afresh in a new locale or format, where it could otherwise mean another number. */
function reprinted(state: State, previous: ModelSettings, { reader }: ModelSettings): State {
  function inEntry(entry: NumberEntry): NumberEntry {
    const { exact, text } = entry;
    if (exact === null || text === undefined) return entry;
    // A parent may make an equal codec on every render, which must not disturb the typing.
    const isAlike = reader.format(exact) === previous.reader.format(exact);
    if (isAlike && readEntry(reader, text).exact === exact) return entry;
    return { exact, text: reader.format(exact), isGrouped: true };
  }
  const inSnapshot = ({ entry, draft }: Snapshot): Snapshot => ({
    entry: inEntry(entry),
    draft: draft && inEntry(draft),
  });
  return {
    ...state,
    ...inSnapshot(state),
    past: state.past.map(inSnapshot),
    future: state.future.map(inSnapshot),
  };
}

/** Under `"clamp"` and `"revert"`, new bounds move the committed number. They never touch a draft. */
function refitted(state: State, { previous, shared }: Configure, settings: ModelSettings): State {
  const { entry, draft, lastValid, pending } = state;
  const { min, max } = settings;
  if (isCrossed(settings)) return state;
  const next = { ...state, lastValid: shared ?? clamp(lastValid, min, max) };
  if (reports(settings.outOfRange) || entry.exact === null) return next;

  let exact: Decimal | null = entry.exact;
  if (shared) exact = exact === lastValid ? shared : exact;
  else if ((min !== previous.min || max !== previous.max) && clamp(exact, min, max) !== exact) {
    exact = settle(entry, { ...settings, outOfRange: "clamp" }).exact;
  }
  if (exact === entry.exact) return next;
  // A refused commit is still to be reported, as the number that it has become.
  return pending
    ? { ...next, entry: { exact }, toldChange: keyOf({ exact }) }
    : { ...next, ...given({ exact }), draft };
}

/** A parent that echoes `value` as a double must not cost the field its other digits. */
export function isEcho({ entry, isDouble }: Parent, exact: Decimal | null | undefined): boolean {
  return isDouble && exact && entry.exact
    ? +exact === +entry.exact
    : !entry.unreadable && exact === entry.exact;
}

/** The parent's value replaces the entry, but neither a draft nor, until it changes, a refused commit. */
function controlled(state: State, parent: Parent): State {
  const { entry, draft, pending, toldValue } = state;
  if (draft) return parent.isNew && !isEcho(parent, toldValue) ? { ...state, toldValue: undefined } : state;
  const isShown = entry.unreadable ? keyOf(entry) === keyOf(parent.entry) : isEcho(parent, entry.exact);
  return isShown || (pending && !parent.isNew) ? state : { ...state, ...given(parent.entry) };
}

/** Brings a state into line with new settings. No callback hears of what that changes. */
export function reconfigure(state: State, action: Configure, settings: ModelSettings): State {
  const { previous, shared, isAssigned, parent } = action;
  let next = previous.reader === settings.reader ? state : reprinted(state, previous, settings);
  if (shared && isAssigned && (shared !== next.entry.exact || next.draft)) {
    next = { ...next, ...given({ exact: shared }) };
  }
  next = refitted(next, action, settings);
  if (parent) next = controlled(next, parent);
  return { ...next, toldInput: keyOf(currentOf(next, settings)) };
}
