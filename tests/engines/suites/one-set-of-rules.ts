import Big from "big.js";
import fc from "fast-check";
import { readSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { Form, TAB, withHosts } from "../harness/index.ts";

const FIELDS = 120;
const SEEDS = { component: 1, enhance: 2 };

const decimal = (min, max) =>
  fc
    .tuple(fc.integer({ min, max }), fc.integer({ min: 0, max: 3 }))
    .map(([digits, places]) => Big(digits).div(10 ** places));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });

/** A field's props, and entries that lie on, near and beyond its bounds and steps. */
const CASES = fc
  .record({
    start: decimal(-9999, 9999),
    step: decimal(1, 250),
    steps: fc.integer({ min: 0, max: 200 }),
    slack: maybe(decimal(0, 9)),
    has: fc.record(
      Object.fromEntries(["min", "max", "step"].map((name) => [name, maybe(fc.constant(true))])),
    ),
    defaultValue: maybe(decimal(-999, 999)),
    percent: fc.boolean(),
    others: fc.record({
      required: fc.boolean(),
      digits: fc.constantFrom(undefined, undefined, 3, 4),
      outOfRange: fc.constantFrom("report", "report", "clamp"),
      offStep: fc.constantFrom("report", "report", "report", "snap", "allow"),
    }),
    moves: fc.array(fc.tuple(fc.integer({ min: -20, max: 220 }), fc.constantFrom(0, 0, 0, 0.5, 0.00001)), {
      minLength: 4,
      maxLength: 4,
    }),
  })
  .map(({ start, step, steps, slack = 0, has, defaultValue, percent, others, moves }) => {
    const origin = has.min ? start : Big(0);
    const max = origin.plus(step.times(steps)).plus(slack);
    // The entries are percentage points where the props are fractions.
    const prop = (value) => value?.div(percent ? 100 : 1).toFixed();
    const limits = { min: has.min && prop(start), max: has.max && prop(max), step: has.step && prop(step) };
    const entries = [origin, max, ...moves.map(([count, off]) => origin.plus(step.times(count)).plus(off))];
    return {
      props: {
        ...others,
        ...limits,
        defaultValue: prop(defaultValue),
        format: percent ? { style: "percent" } : undefined,
      },
      entries: [...entries.map((entry) => entry.toFixed()), ""],
    };
  });

/** Where a native input's floating point gives the wrong verdict: the rules, an entry, ours, and who differs. */
const FLOATING_POINT = [
  [{ min: 0, step: 1 }, "4.999999999", false, ["chromium", "webkit"]],
  [{ max: "0.3" }, "0.30000000000000000001", false, ["chromium", "firefox", "webkit"]],
  [{ min: 0, step: 2 }, "9007199254740993", false, ["firefox"]],
  [{ min: 0, step: 7 }, "70000000000000007", true, ["firefox"]],
  [{ min: "0.00000108", step: "0.00000125" }, "80909884.30690608", true, ["firefox"]],
];

/** On-step entries of up to 15 significant digits, which is as many as a double always keeps. */
const LONG_ENTRIES = fc
  .tuple(fc.bigInt(10n ** 11n, 10n ** 15n - 1n), fc.bigInt(1n, 125n), fc.bigInt(-999n, 999n), fc.nat(8))
  .map(([digits, step, min, places]) => {
    const plain = (whole) => Big(`${whole}e-${places}`).toFixed();
    return [{ min: plain(min), step: plain(step) }, plain(digits - ((digits - min) % step))];
  });

/** So that an entry does not make the browser lay out every other field. */
const inOwnBox = (field) => `<form style="contain: strict; height: 8em">${field}</form>`;

export function oneSetOfRules(browser) {
  /** For each entry of each field, whether the server's own input would let it be submitted. */
  const nativeVerdicts = (entries) =>
    browser.run(
      (all) =>
        fixture.fields.map(({ named }, index) =>
          all[index].map((value) => Object.assign(named.cloneNode(), { value }).validity.valid),
        ),
      entries,
    );

  withHosts(browser, (form) => {
    test("for random bounds, steps and values, widget and server agree, and the native input accepts all they accept", async () => {
      const cases = fc.sample(CASES, { numRuns: FIELDS, seed: SEEDS[form.host] });
      const entries = cases.map((one) => one.entries);
      await form.open(
        cases.map(({ props }) => ({
          activation: "eager",
          ...form.shared,
          ...props,
          name: "a",
          fallback: "number",
        })),
        { late: true, layout: (...fields) => fields.map(inOwnBox).join("") },
      );
      const native = await nativeVerdicts(entries);
      await form.arrive();
      await form.expect(...cases.map(() => ({ enhanced: true })));
      const widget = await browser.run(
        (all) =>
          fixture.fields.map((field, index) =>
            all[index].map((text) => {
              const { valid, posted } = field.enter(text);
              return { valid, posted, message: field.input.validationMessage };
            }),
          ),
        entries,
      );

      const verdicts = new Set();
      for (const [index, { props }] of cases.entries()) {
        for (const [turn, entry] of entries[index].entries()) {
          const read = (a) => readSpinButton({ a }, { ...props, name: "a", fallback: "number" });
          // With a zero, as from an API client, so that no entry is taken for thousands.
          const result = read(entry.replace(/\d/, "0$&"));
          const { posted, ...shown } = widget[index][turn];
          const context = `${entry} under ${JSON.stringify(props)}`;
          expect(shown, context).toEqual({ valid: result.ok, message: result.message ?? "" });
          expect({ ...read(posted), text: result.text, readAs: undefined }, context).toEqual(result);
          // What the widget posts: a clamped entry is accepted as the bound, and not as it was typed.
          if (result.ok && posted === entry) expect(native[index][turn], context).toBe(true);
          verdicts.add(result.error ?? "ok");
        }
      }
      expect([...verdicts].sort()).toEqual([
        "off-step",
        "ok",
        "required",
        "too-high",
        "too-low",
        "too-precise",
      ]);
    });

    test("the widget gives the server's verdict where the browser's floating point does not", async () => {
      await form.open(
        FLOATING_POINT.map(([rules]) => ({ ...rules, fallback: "number" })),
        { late: true },
      );
      const native = await nativeVerdicts(FLOATING_POINT.map(([, entry]) => [entry]));
      expect(native.flat()).toEqual(
        FLOATING_POINT.map(([, , ok, differing]) => ok !== differing.includes(browser.engine)),
      );
      await form.arrive();
      await form.keys(...FLOATING_POINT.flatMap(([, entry]) => [TAB, entry]), TAB);
      await form.expect(...FLOATING_POINT.map(([, posted, valid]) => ({ posted, valid })));
      for (const [rules, a, ok] of FLOATING_POINT)
        expect(readSpinButton({ a }, { ...rules, name: "a" }).ok).toBe(ok);
    });
  });

  test("the native input accepts on-step entries of up to 15 significant digits", async () => {
    const cases = fc.sample(LONG_ENTRIES, { numRuns: 200, seed: 3 });
    await new Form(browser, "auto").open(
      cases.map(([rules]) => ({ ...rules, fallback: "number" })),
      { late: true },
    );
    const native = (await nativeVerdicts(cases.map(([, entry]) => [entry]))).flat();
    expect(
      cases.filter(
        ([rules, a], index) => !native[index] || !readSpinButton({ a }, { ...rules, name: "a" }).ok,
      ),
    ).toEqual([]);
  });
}
