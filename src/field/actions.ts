import type { NumberEntry } from "../core/codec.ts";
import type { Decimal } from "../core/decimal.ts";
import type { SpinDirection } from "../core/stepping.ts";
import type { ChangeReason } from "./options.ts";
import type { ModelSettings } from "./settings.ts";
import type { ServerError } from "./state.ts";
import type { Validity } from "./validity.ts";

/** What the user does to any field, a text field too: Enter, Escape and the clear button. */
export interface ShellAction {
  readonly type: "confirm" | "cancel" | "clear";
}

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
  /** The value of a controlling parent. */
  readonly parent?: Parent | undefined;
}

export interface Parent {
  readonly entry: NumberEntry;
  /** Whether it differs from the value that the parent gave last time. */
  readonly isNew: boolean;
  /** Whether it came as a JavaScript number, which cannot hold every digit. */
  readonly isDouble: boolean;
}

/** Everything that can happen to a field. */
export type Action =
  | ShellAction
  | Spin
  | Configure
  /** The text changed. `isEarly` marks an edit from before the script, which is reported without a commit. */
  | { readonly type: "edit"; readonly draft: NumberEntry; readonly isEarly?: boolean }
  /** The takeover found how the user has spelled the entry in the server's input. Its number stays. */
  | { readonly type: "respell"; readonly text: string }
  /** `entry` is what to commit in place of the settled draft. */
  | { readonly type: "commit"; readonly entry?: NumberEntry }
  /** A key or button that made steps came up. */
  | { readonly type: "release" }
  | { readonly type: "undo" | "redo" }
  /** The program or the server replaced the entry. No callback hears of that. */
  | { readonly type: "assign"; readonly entry: NumberEntry }
  /** The browser replaced the entry. As with a native input, no DOM event follows. */
  | { readonly type: "restore"; readonly entry: NumberEntry; readonly reason: "reset" | "restore" }
  /** `parentValue` is what a controlling parent holds, while the field shows the entry that the server refused. */
  | {
      readonly type: "serverError";
      readonly error: ServerError | undefined;
      readonly parentValue?: Decimal | null | undefined;
    }
  | { readonly type: "customMessage"; readonly message: string }
  /** The form was checked, so any message is due. */
  | { readonly type: "check" }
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
  /** A commit has been reported, and a controlling parent may have the last word. */
  | readonly ["reported"]
  /** `replaced` is unreadable text that the move has dropped. */
  | readonly ["spun", hasMoved: boolean, replaced: string | undefined]
  | readonly ["wrapped", 1 | -1]
  | readonly ["spinEnd", Decimal | null];
