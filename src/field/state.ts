import { formatWith, type NumberEntry } from "../core/codec.ts";
import {
  clamp,
  type Decimal,
  isFiniteDecimal,
  type Numeric,
  round,
  toDecimal,
  toNumber,
} from "../core/decimal.ts";
import { judge, type Rules, reports, settle, toPrecision } from "../core/rules.ts";
import type { ChangeReason } from "./options.ts";
import { NO_PROPOSALS, type Proposals } from "./proposals.ts";
import { type ModelSettings, withoutNoise } from "./settings.ts";
import { VALID, type Validity } from "./validity.ts";

/** What undo goes back to. */
export interface Snapshot {
  /** The committed entry, valid or not. */
  readonly entry: NumberEntry;
  /** What was typed since the last commit. */
  readonly draft: NumberEntry | undefined;
}

/** A message from the server or the parent. It blocks nothing. */
export interface ServerError {
  readonly message: string;
  /** The message as markup, which only the engine looks into. */
  readonly markup?: unknown;
  /** Whether it came from the field's own rules, and so goes when their verdict changes. */
  readonly isVerdict?: boolean | undefined;
  /** An edit has come since, so it shows only under `keepError`. */
  readonly isOutdated?: boolean;
}

/** The number that `validateAsync` was last asked about. */
export interface Question {
  readonly exact: Decimal | null;
  /** Unset until the rule has answered. */
  readonly verdict?: Validity;
  /** Whether the rule failed to answer, so that the next submit asks again. */
  readonly hasFailed?: boolean;
}

/** All that a field remembers. Only `reduce` makes a new one. */
export interface State extends Snapshot {
  /** Whether the text input has taken the place of the server's input. */
  readonly isEnhanced: boolean;
  /** Whether an input method is composing text, which nothing may touch. */
  readonly isComposing: boolean;
  /** Where a step from unreadable text starts. With an adjustment, this is its value. */
  readonly lastValid: Decimal;
  /** Whether the user has had a turn, after which an empty field may show a message. */
  readonly isTouched: boolean;
  readonly serverError: ServerError | undefined;
  /** What `setCustomValidity` was given. */
  readonly customMessage: string;
  /** Says why a submit was not sent. It blocks nothing, and goes when the entry changes. */
  readonly notice: string;
  /** The verdict on the text as it stands, committed or not. */
  readonly validity: Validity;
  /** The field's own message that is due. A draft's waits for the commit. */
  readonly dueMessage: string;
  /** Set from a user's commit until it is reported, which a refused one is not. */
  readonly unreported: ChangeReason | undefined;
  /** Where the moves of a key or button began, until their end has been reported. */
  readonly spinning: { readonly from: Decimal | null; readonly isReleased?: true } | undefined;
  readonly proposals: Proposals<Decimal | null>;
  readonly question: Question | undefined;

  /** What the host last heard of or set. `undefined` when a parent has taken up the draft. */
  readonly toldValue: Decimal | null | undefined;
  /** The key of the entry at the last `onDraft`, the last `input` event and the last `change` event. */
  readonly toldDraft: string | undefined;
  readonly toldInput: string | undefined;
  readonly toldChange: string;
  /** The verdict on the committed entry. */
  readonly toldValidity: Validity;

  /** Undo and redo. The browser's own history ends whenever a script writes the text, as every step does. */
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
  /** Changes of one run, such as typing or a held button, are undone together. */
  readonly run: unknown;
}

const NO_STEPS: readonly Snapshot[] = [];

/** Equal for two entries if, and only if, the form posts the same for both. */
export function keyOf({ exact, unreadable, text }: NumberEntry): string {
  return unreadable ? `?${text}` : (exact ?? "");
}

/** Puts an entry from the program in the state, so that there is nothing to report or undo. */
export function given(state: State, entry: NumberEntry): State {
  return {
    ...state,
    entry,
    draft: undefined,
    dueMessage: "",
    unreported: undefined,
    toldValue: entry.exact,
    toldInput: keyOf(entry),
    toldChange: keyOf(entry),
    past: NO_STEPS,
    future: NO_STEPS,
    run: undefined,
  };
}

/** `shared` is the value of the field's adjustment, if it has one. */
export function initialState(entry: NumberEntry, { min, max }: Rules, shared?: Decimal): State {
  const rest: Partial<State> = {
    lastValid: shared ?? (isFiniteDecimal(min) ? min : clamp("0", min, max)),
    isEnhanced: false,
    isComposing: false,
    isTouched: false,
    customMessage: "",
    notice: "",
    proposals: NO_PROPOSALS,
    validity: VALID,
    toldValidity: VALID,
  };
  return given(rest as State, entry);
}

/** What the form would post now: the draft as a commit would leave it, or else the committed entry. */
export function currentOf({ entry, draft }: Snapshot, rules: Rules): NumberEntry {
  return draft ? settle(draft, rules) : entry;
}

/** The entry whose text shows as it was typed: a draft, or one that stands refused. */
export function typedOf({ entry, draft }: Snapshot, rules: Rules): NumberEntry | undefined {
  return draft ?? (entry.text !== undefined && judge(entry, rules) ? entry : undefined);
}

/** The number that the text shows. Digits are hidden, as GTK does, only under `"snap"` and `"allow"`. */
export function shownOf(exact: Decimal, rules: Rules): Decimal {
  return reports(rules.offStep) ? exact : toPrecision(exact, rules);
}

export function print(exact: Decimal | null, settings: ModelSettings, codec = settings.reader): string {
  return exact === null ? "" : formatWith(codec, shownOf(exact, settings), settings.digits);
}

export function textOf(snapshot: Snapshot, settings: ModelSettings, codec = settings.reader): string {
  return (
    typedOf(snapshot, settings)?.text ?? print((snapshot.draft ?? snapshot.entry).exact, settings, codec)
  );
}

/** The entry for an assignment to `value`, which clamps except under `"report"`. */
export function assigned(value: Numeric | null, rules: Rules): NumberEntry {
  const exact = value === null ? null : withoutNoise(value, toDecimal(value, "value"), rules);
  return { exact: exact === null || reports(rules.outOfRange) ? exact : clamp(exact, rules.min, rules.max) };
}

/** The nearest whole number. A tie goes up, as in GTK. */
export function nearestInt(exact: Decimal | null): number | null {
  return toNumber(exact && round(exact, "1", "halfCeil"));
}
