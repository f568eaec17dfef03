import type { NumberEntry } from "../core/codec.ts";
import { isCrossed } from "../core/rules.ts";
import { isAtLimit } from "../core/stepping.ts";
import type { SpinOptions, TextOptions } from "../field/options.ts";
import type { Settings } from "../field/settings.ts";
import { currentOf, type ServerError, type State, textOf, typedOf } from "../field/state.ts";
import type { Validity } from "../field/validity.ts";
import { type Attributes, valueAria } from "./attributes.ts";
import { toPost } from "./wire.ts";

/** What a field shows and posts. Painting only copies it into the page. */
export interface View {
  readonly isEnhanced: boolean;
  readonly isDraft: boolean;
  /** The entry that the text stands for. */
  readonly current: NumberEntry;
  readonly text: string;
  readonly post: string;
  /** The role and the ARIA values of the visible input. */
  readonly aria: Attributes;
  /** What the error element holds, a line for each. */
  readonly messages: readonly ServerError[];
  /** The message that blocks the submit, whether or not it shows yet. */
  readonly objection: string;
  /** The verdict on the committed entry. */
  readonly validity: Validity;
  /** Whether each button can move the value. */
  readonly buttons: { readonly up: boolean; readonly down: boolean };
  /** Whether the unit stands beside the text, which lacks it. */
  readonly showsUnit: boolean;
}

/** What a view depends on beyond the state and the settings. */
export interface Surroundings {
  readonly options: SpinOptions;
  readonly hasFocus?: boolean;
  /** Whether somebody has tried to submit the form. */
  readonly isAttempted?: boolean;
  /** The settings of the server's text input, in which the post must read the same. */
  readonly textSettings?: Settings | undefined;
}

/** The server's message comes in place of the field's own. One that is kept through edits comes before it. */
export function messagesOf(
  error: ServerError | undefined,
  own: string,
  { keepError }: TextOptions,
): ServerError[] {
  const isKept = keepError && !error?.isVerdict;
  const shown = error?.message && (isKept || !error.isOutdated) ? [error] : [];
  return own && (!shown.length || (isKept && own !== error?.message)) ? [...shown, { message: own }] : shown;
}

export function view(state: State, settings: Settings, surroundings: Surroundings): View {
  const { options, hasFocus, isAttempted, textSettings } = surroundings;
  const { isEnhanced, validity, question } = state;
  const current = currentOf(state, settings);
  const { exact } = current;
  const text = textOf(state, settings, hasFocus ? settings.reader : settings.codec);
  const isSpinButton = options.stepping !== false;
  const isQuiet = options.validateOn === "submit" && !isAttempted;
  const canMove = (isUp: boolean): boolean =>
    !isCrossed(settings) && (!!settings.wrap || !isAtLimit(exact, isUp, settings));
  return {
    isEnhanced,
    isDraft: !!state.draft,
    current,
    text,
    post: toPost(current, settings, textSettings),
    aria: {
      role: isSpinButton ? "spinbutton" : undefined,
      ...valueAria(isSpinButton ? exact : null, isSpinButton ? settings : {}, settings.wirePower),
      "aria-valuetext": isSpinButton && isEnhanced ? text : undefined,
    },
    messages: messagesOf(state.serverError, (!isQuiet && state.dueMessage) || state.notice, options),
    // After a rule has failed to answer, the browser must let the next submit through, so that it is asked again.
    objection: question?.hasFailed && validity.message === question.verdict?.message ? "" : validity.message,
    validity: state.toldValidity,
    buttons: { up: canMove(true), down: canMove(false) },
    showsUnit: !isEnhanced || (typedOf(state, settings) ? !text.includes(settings.codec.unit ?? "") : !exact),
  };
}
