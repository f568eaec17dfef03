import { type Codec, formatWith, type NumberEntry, readEntry } from "../core/codec.ts";
import { clamp, type Decimal } from "../core/decimal.ts";
import { isCrossed, reports, settle } from "../core/rules.ts";
import type { Configure, Parent } from "./actions.ts";
import { countDigits, decimalMarkOf, spanOf } from "./digits.ts";
import { hearParent, isAhead } from "./proposals.ts";
import type { ModelSettings } from "./settings.ts";
import { currentOf, given, keyOf, type Snapshot, type State } from "./state.ts";

/** A draft keeps the fraction that was typed, down to a bare decimal mark, so the next digit means what it would have. */
function reprintDraft(exact: Decimal, typed: string, previous: Codec, reader: Codec): string {
  const [oldMark, mark] = [decimalMarkOf(previous), decimalMarkOf(reader)];
  if (!oldMark || !mark) return formatWith(reader, exact);
  const [, fraction] = typed.slice(...(spanOf(typed, oldMark) ?? [])).split(oldMark);
  const text = reader.format(exact, countDigits(fraction ?? ""));
  const [, end] = spanOf(text) ?? [];
  return fraction === "" ? text.slice(0, end) + mark + text.slice(end) : text;
}

/** Writes typed text afresh in a new locale or format, where it could otherwise mean another number. */
function reprinted(state: State, { reader: previous }: ModelSettings, { reader }: ModelSettings): State {
  function inEntry(entry: NumberEntry, isDraft = false): NumberEntry {
    const { exact, text } = entry;
    if (text === undefined) return entry;
    // Text that the old format could not read, such as another currency, may be right for the new one.
    if (exact === null) return readEntry(previous, text).unreadable ? readEntry(reader, text) : entry;
    // A parent may make an equal codec on every render, which must not disturb the typing.
    const isAlike =
      formatWith(reader, exact) === formatWith(previous, exact) &&
      decimalMarkOf(reader) === decimalMarkOf(previous);
    if (isAlike && readEntry(reader, text).exact === exact) return entry;
    const reprint = isDraft ? reprintDraft(exact, text, previous, reader) : formatWith(reader, exact);
    return { exact, text: reprint, isGrouped: true };
  }
  const inSnapshot = ({ entry, draft }: Snapshot): Snapshot => ({
    entry: inEntry(entry),
    draft: draft && inEntry(draft, true),
  });
  return {
    ...state,
    ...inSnapshot(state),
    past: state.past.map(inSnapshot),
    future: state.future.map(inSnapshot),
  };
}

/** Under `"clamp"` and `"revert"`, new bounds move the committed number. They never touch a draft. */
function refitted(state: State, { previous, shared, parent }: Configure, settings: ModelSettings): State {
  const { entry, draft, lastValid, unreported } = state;
  const { min, max } = settings;
  if (isCrossed(settings)) return state;
  const next = { ...state, lastValid: shared ?? clamp(lastValid, min, max) };
  // A parent would not hear that its number has moved, and the field would post one that the parent lacks.
  if (reports(settings.outOfRange) || entry.exact === null || (parent && !unreported)) return next;

  let exact: Decimal | null = entry.exact;
  if (shared) exact = exact === lastValid ? shared : exact;
  else if ((min !== previous.min || max !== previous.max) && clamp(exact, min, max) !== exact) {
    exact = settle(entry, { ...settings, outOfRange: "clamp" }).exact;
  }
  if (exact === entry.exact) return next;
  // A refused commit is still to be reported, as the number that it has become.
  return unreported
    ? { ...next, entry: { exact }, toldChange: keyOf({ exact }) }
    : { ...given(next, { exact }), draft };
}

/** A parent that echoes `value` as a double must not cost the field its other digits. */
export function isEcho({ entry, isDouble }: Parent, exact: Decimal | null | undefined): boolean {
  return isDouble && exact && entry.exact
    ? +exact === +entry.exact
    : !entry.unreadable && exact === entry.exact;
}

/**
 * The parent's value replaces the entry. It leaves a draft, a commit that the parent may still be working on, and, until
 * it changes, a refused commit.
 */
export function controlled(before: State, parent: Parent, settings: ModelSettings): State {
  const { entry, draft, unreported, toldValue, past, future, run, dueMessage } = before;
  const { isNew } = parent;
  const echoes = (exact: Decimal | null | undefined): boolean => isEcho(parent, exact);
  const known = parent.isPrompt ? ({ ...before.proposals, pace: "prompt" } as const) : before.proposals;
  const state = { ...before, proposals: hearParent(known, isNew ? echoes : undefined) };
  if (isAhead(state.proposals)) {
    // A script's write is undone here too, or a submit would send the commit while the field shows that number.
    const commit = { exact: state.proposals.open.at(-1) ?? null };
    return draft || unreported || keyOf(entry) === keyOf(commit) ? state : given(state, commit);
  }
  // Neither a parent's old value nor its late answer is a reason to end the history.
  const history = (!isNew || known.open.some(echoes)) && { past, future, run };
  const replaced = { ...given(state, parent.entry), ...history };
  if (draft) {
    if (echoes(toldValue)) return state;
    // A commit that the parent has not taken must not stay behind the draft.
    if (!isNew)
      return unreported || toldValue === undefined
        ? state
        : { ...replaced, draft, dueMessage, toldInput: state.toldInput };
    // A parent that takes up each draft is still owed the commit. Any other value is what Escape now goes back to.
    const isDraft = echoes(currentOf(state, settings).exact);
    return isDraft ? { ...state, toldValue: undefined } : { ...replaced, draft, dueMessage };
  }
  const isShown = entry.unreadable ? keyOf(entry) === keyOf(parent.entry) : echoes(entry.exact);
  return isShown || (unreported && !isNew) ? state : replaced;
}

/** Brings a state into line with new settings. No callback hears of what that changes. */
export function reconfigure(state: State, action: Configure, settings: ModelSettings): State {
  const { previous, shared, isAssigned, parent } = action;
  let next = previous.reader === settings.reader ? state : reprinted(state, previous, settings);
  if (shared && isAssigned && (shared !== next.entry.exact || next.draft)) {
    next = given(next, { exact: shared });
  }
  next = refitted(next, action, settings);
  if (parent) next = controlled(next, parent, settings);
  return { ...next, toldInput: keyOf(currentOf(next, settings)) };
}
