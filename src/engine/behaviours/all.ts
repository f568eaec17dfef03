import type { Field, Listeners, TextContext } from "../field.ts";
import { buttons } from "./buttons.ts";
import { caret } from "./caret.ts";
import { clearing } from "./clearing.ts";
import { commits } from "./commits.ts";
import { ending } from "./ending.ts";
import { keys } from "./keys.ts";
import { lengthLimit } from "./length-limit.ts";
import { nativeInput } from "./native-input.ts";
import { overwriting, overwritingDigits } from "./overwriting.ts";
import { pasting, separateCells } from "./pasting.ts";
import { selecting } from "./selecting.ts";
import { speakingOnce } from "./speaking-once.ts";
import { typing } from "./typing.ts";
import { undo } from "./undo.ts";
import { wheel } from "./wheel.ts";

/** A spin button's behaviours, in the order in which they hear an event. */
export function spinBehaviours(field: Field): Listeners[] {
  return [
    nativeInput(field),
    speakingOnce(field),
    commits(field),
    overwritingDigits(field),
    lengthLimit(field),
    pasting(field, separateCells),
    undo(field),
    typing(field),
    caret(field),
    selecting(field),
    ending(field),
    keys(field),
    wheel(field),
    buttons(field),
    clearing(field),
  ];
}

/** Those that a plain text field shares with it. Pasted text goes through `rewrite`. */
export function textBehaviours(context: TextContext, rewrite: (pasted: string) => string): Listeners[] {
  return [
    pasting(context, rewrite),
    selecting(context),
    overwriting(context),
    ending(context),
    clearing(context),
  ];
}
