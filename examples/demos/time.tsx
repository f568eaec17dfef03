import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { SpinButton, type SpinButtonHandle } from "preact-spinbutton";
import type { SpinDirection } from "preact-spinbutton/core";
import { answer, type Demo, type Keyed, type Posted, written } from "./demo.ts";
import { startValues, useUndoableForm } from "./use-undoable-form.ts";

const DIAL = {
  min: 0,
  step: 1,
  required: true,
  wrap: true,
  orientation: "vertical",
  format: { minimumIntegerDigits: 2 },
} as const;
const HOURS = {
  ...DIAL,
  id: "hours-field",
  name: "hours",
  label: "Hours",
  max: 23,
  pageStep: 6,
  defaultValue: "6",
};
const MINUTES = {
  ...DIAL,
  id: "minutes-field",
  name: "minutes",
  label: "Minutes",
  max: 59,
  pageStep: 10,
  defaultValue: "58",
};

const MINUTES_PER_MOVE: Partial<Record<SpinDirection, number>> = {
  stepForward: MINUTES.step,
  stepBackward: -MINUTES.step,
  pageForward: MINUTES.pageStep,
  pageBackward: -MINUTES.pageStep,
};

/** Commits what was typed, and gives the number unless it is empty or refused. */
function readDial(dial: SpinButtonHandle | null): number | null {
  dial?.update();
  return dial?.validity.valid ? dial.value : null;
}

function wrapped(value: number, { max }: { max: number }): string {
  return String((value + max + 1) % (max + 1));
}

function Time({ results, formKey }: Posted & Keyed): VNode {
  const { values, change, undoKeys } = useUndoableForm(startValues([HOURS, MINUTES], results));
  const hours = useRef<SpinButtonHandle>(null);
  const minutes = useRef<SpinButtonHandle>(null);
  /** Where the move under way would end if the minutes had no bounds. The field itself stops at 59 first. */
  const target = useRef<number | undefined>(undefined);

  function planMove(direction: SpinDirection): void {
    const [from, move] = [readDial(minutes.current), MINUTES_PER_MOVE[direction]];
    target.current = from !== null && move ? from + move : undefined;
  }

  function changeMinutes(value: number | null, { reason }: { reason: string }): void {
    const total = target.current ?? value ?? 0;
    target.current = undefined;
    const carry = Math.floor(total / 60);
    // Hours that are empty or refused keep their entry and its message.
    const hour = carry ? readDial(hours.current) : null;
    change(
      {
        minutes: wrapped(total, MINUTES),
        ...(hour !== null && { hours: wrapped(hour + carry, HOURS) }),
      },
      reason,
    );
  }

  return (
    <form method="post" class="stack panel" onKeyDownCapture={undoKeys}>
      <input type="hidden" name="key" value={formKey} />
      <fieldset class="pair">
        <legend>Alarm</legend>
        <SpinButton
          {...HOURS}
          value={values.hours}
          result={results?.hours}
          handleRef={hours}
          onChange={(_, { exact, reason }) => change({ hours: exact }, reason)}
        />
        <SpinButton
          {...MINUTES}
          value={values.minutes}
          result={results?.minutes}
          handleRef={minutes}
          onBeforeSpin={planMove}
          onChange={changeMinutes}
        />
      </fieldset>
      <button type="submit">Set alarm</button>
    </form>
  );
}

export const time: Demo<Posted> = {
  title: "Hours and minutes",
  summary:
    "With scripts on, step the minutes past 59 or below 00, and the hours follow. Undo takes back both.",
  helpers: ["use-undoable-form.ts"],
  Component: Time,
  receive: (form) =>
    answer(
      form,
      [HOURS, MINUTES],
      (exactOf) =>
        `The alarm is set for ${written(HOURS, exactOf(HOURS))}:${written(MINUTES, exactOf(MINUTES))}.`,
    ),
};
