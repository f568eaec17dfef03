import type { NumberEntry } from "../core/codec.ts";
import type { Decimal } from "../core/decimal.ts";
import type { SpinDirection } from "../core/stepping.ts";
import type { ChangeReason } from "./options.ts";
import type { ModelSettings } from "./settings.ts";
import type { Question, ServerError } from "./state.ts";
import type { Validity } from "./validity.ts";

export interface Spin {
  readonly type: "spin";
  readonly direction: SpinDirection;
  /** Unless it is 0, this replaces the step. */
  readonly increment?: Decimal | undefined;
  readonly reason: ChangeReason;
  /** Moves that share a run are one undo step. */
  readonly run?: unknown;
}

/** The settings have changed, or may have. */
export interface Configure {
  readonly type: "configure";
  readonly previous: ModelSettings;
  /** The value of the field's adjustment. */
  readonly shared?: Decimal | undefined;
  /** Whether somebody assigned `shared`, as against new bounds moving it. */
  readonly isAssigned?: boolean | undefined;
  readonly parent?: Parent | undefined;
}

/** The value of a controlling parent. */
export interface Parent {
  readonly entry: NumberEntry;
  /** Whether it differs from the value that the parent gave last time. */
  readonly isNew: boolean;
  /** Whether it came as a JavaScript number, which cannot hold every digit. */
  readonly isDouble: boolean;
  /** Whether this parent answers at once or never, as a signal does. */
  readonly isPrompt?: boolean | undefined;
}

/** Follows every other action, with the verdicts on what that has left. The author's rule runs in between. */
export interface Conclude {
  readonly type: "conclude";
  readonly committed: Validity;
  /** The verdict on the draft, or again on the committed entry. */
  readonly current: Validity;
  /** The action that came before. */
  readonly cause?: Action | undefined;
  /** Whether `validateAsync` applies. */
  readonly mustAsk?: boolean | undefined;
  readonly parent?: Parent | undefined;
}

/** Everything that can happen to a field. */
export type Action =
  | Spin
  | Configure
  | Conclude
  /** Enter, Escape and the clear button. */
  | { readonly type: "confirm" | "cancel" | "clear" }
  /** The text changed. `isEarly` marks an edit from before the script, which is reported without a commit. */
  | { readonly type: "edit"; readonly draft: NumberEntry; readonly isEarly?: boolean }
  /** An input method began or ended its work. */
  | { readonly type: "compose"; readonly isComposing: boolean }
  /** `text` is how the user has spelled the entry in the server's input. Its number stays. */
  | { readonly type: "takeOver"; readonly text?: string | undefined }
  /** `entry` is what to commit in place of the settled draft. */
  | { readonly type: "commit"; readonly entry?: NumberEntry }
  /** A key or button that made steps came up. */
  | { readonly type: "release" }
  | { readonly type: "undo" | "redo" }
  /**
   * The program or the server replaced the entry, and no callback hears of that. But with a `parent` the entry is one
   * that the user posted, which that parent has yet to hear of.
   */
  | { readonly type: "assign"; readonly entry: NumberEntry; readonly parent?: Parent | undefined }
  /** The browser replaced the entry. As with a native input, no DOM event follows. */
  | { readonly type: "restore"; readonly entry: NumberEntry; readonly reason: "reset" | "restore" }
  | { readonly type: "serverError"; readonly error: ServerError | undefined }
  | { readonly type: "customMessage" | "notice"; readonly message: string }
  /** The form was checked, so any message is due. */
  | { readonly type: "check" }
  /** `validateAsync` has answered. Without a `question`, its last answer no longer holds. */
  | { readonly type: "answer"; readonly question?: Question | undefined }
  /** The parent is taking its time. */
  | { readonly type: "lapse"; readonly isFinal: boolean; readonly parent: Parent | undefined }
  /** Something outside the state changed. While another field is still being typed in, no new message is due. */
  | { readonly type: "refresh"; readonly isQuiet?: boolean };

/** What the world must hear of after an action, in this order. */
export type FieldEvent =
  /** A valid number for the adjustment. */
  | readonly ["share", Decimal]
  | readonly ["draft", NumberEntry]
  /** The DOM's events. */
  | readonly ["input" | "change"]
  | readonly ["validity", Validity]
  | readonly ["report", Decimal | null, ChangeReason]
  | readonly ["spinEnd", Decimal | null]
  /** `replaced` is unreadable text that the move has dropped. */
  | readonly ["spun", hasMoved: boolean, replaced: string | undefined]
  | readonly ["wrapped", 1 | -1];
