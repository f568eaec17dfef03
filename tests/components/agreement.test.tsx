import fc from "fast-check";
import { createCodec } from "preact-spinbutton/core";
import { readSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { SEEDED } from "../support/arbitraries.ts";
import { setup } from "../support/dom.tsx";

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const rules = fc.record({
  min: maybe(0, -20, "0.5"),
  max: maybe(1, 30, 2000),
  step: maybe(1, "0.25", 7),
  outOfRange: maybe("clamp", "revert"),
  offStep: maybe("snap", "allow"),
  locale: fc.constantFrom("en", "de", "ar-EG"),
  wrap: fc.boolean(),
  required: fc.boolean(),
});
const keys = fc.constantFrom(
  "{ArrowUp}",
  "{ArrowDown}",
  "{PageUp}",
  "{PageDown}",
  "{Enter}",
  "{Escape}",
  "{Tab}",
  "{Control>}z{/Control}",
  "{Control>}y{/Control}",
);
const actions = fc.oneof(
  fc.record({ press: keys }),
  fc.record({ enter: fc.constantFrom("", "7", "2.5", "-3", "1500", "1,234", "12abc", "-") }),
  fc.record({ click: fc.constantFrom("Increase", "Decrease") }),
  fc.record({ update: rules }),
  fc.record({ reset: fc.constant(true) }),
);

const withoutZero = (posted) => posted.replace(/^(-?)0(?=\d)/, "$1");

test("after any action the text, aria-valuenow, the post, the server and the last onChange agree", async () => {
  const verdicts = new Set();
  let last: ReturnType<typeof setup> | undefined;
  await fc.assert(
    fc.asyncProperty(rules, fc.array(actions, { minLength: 5, maxLength: 25 }), async (start, sequence) => {
      await last?.unmount();
      const field = setup({ ...start, defaultValue: 1 });
      last = field;
      let props = start;
      // The oracle: the locale that the text was typed in, if it was, and what the page's own code believes.
      let [typedIn, isDraft, believed] = [undefined, false, "1"];
      // Numbers that the field was given, or took under other rules.
      const inherited = new Set(["1"]);

      for (const { press, enter, click, update, reset } of sequence) {
        const [heard, textBefore, postedBefore] = [
          field.changes().length,
          field.input.value,
          withoutZero(field.form.elements.n.value),
        ];
        if (press) await field.press(press);
        if (enter !== undefined) await field.enter(enter);
        if (click) await field.user.click(field.button(click));
        if (update) field.update(update);
        if (reset) field.form.reset();
        props = update ?? props;

        const [text, wire] = [field.input.value, field.form.elements.n.value];
        const posted = withoutZero(wire);
        if (update) inherited.add(posted).add(postedBefore);
        const isUndo = press?.includes("Control");
        isDraft =
          enter !== undefined ? text !== textBefore || isDraft || !!enter : update ? isDraft : !!isUndo;
        typedIn =
          enter !== undefined
            ? props.locale
            : text === textBefore && (isDraft || field.error())
              ? typedIn
              : undefined;
        if (field.changes().length > heard) believed = field.changes().at(-1);
        // Only under clamp and revert may new bounds move the number, and a prop change is never reported.
        else if (update?.outOfRange) believed = isDraft ? undefined : posted;
        else if (update && !isDraft) expect(posted).toBe(postedBefore);

        const isUnreadable = posted.startsWith("invalid:");
        expect(field.input.getAttribute("aria-valuenow") ?? "").toBe(isUnreadable ? "" : posted);
        expect(field.input.getAttribute("aria-valuetext")).toBe(text);
        const result = readSpinButton({ n: wire }, { ...props, name: "n" });
        expect(result.ok).toBe(field.input.validity.valid);
        if (!result.ok) expect(result.message).toBe(field.input.validationMessage);
        // The server is not given this number, which the field holds from earlier props and never snaps by itself.
        const isUnsnapped = props.offStep === "snap" && inherited.has(posted);
        if (result.ok && !isUnsnapped)
          expect([result.exact ?? "", String(result.value ?? "")]).toEqual([posted, posted]);
        verdicts.add(result.error ?? "accepted");
        if (isUnreadable) expect(posted).toBe(`invalid:${text}`);
        // Policies settle a draft before it is posted, and an undone one may have been typed in another locale.
        const isSettled = isDraft && (props.outOfRange === "clamp" || props.offStep === "snap");
        const readings = (
          typedIn ? [typedIn] : isUndo || field.error() || isDraft ? ["en", "de", "ar-EG"] : [props.locale]
        ).map((locale) => createCodec(locale).parse(text).exact ?? "");
        if (!isUnreadable && !isSettled) expect(readings).toContain(posted);
        if (!isDraft && field.input.validity.valid && believed !== undefined)
          expect(believed ?? "").toBe(posted);
      }
    }),
    // The limit is for each run and not for the test, whose length depends on `RUNS` and on the machine.
    { ...SEEDED, numRuns: SEEDED.numRuns / 5, timeout: 120_000 },
  );
  expect([...verdicts]).toEqual(
    expect.arrayContaining(["accepted", "required", "not-a-number", "too-low", "too-high", "off-step"]),
  );
}, 0);

test("under snap, the server gives the number that an unedited field posts", () => {
  const props = { name: "n", step: 5, offStep: "snap", defaultValue: 3 };
  const posted = setup(props).posted();
  expect(readSpinButton({ n: posted }, props).exact).toBe(posted);
});
