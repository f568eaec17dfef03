import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BROWSERS, type BrowserName } from "./browsers.ts";
import type { Field } from "./fields.ts";
import { type Tour, takeTour } from "./tour.ts";
import { type Speech, User } from "./user.ts";

const PLAIN = { label: "Price", defaultValue: 5, min: 3, max: 20 };
const STEPS = [6, 7, 8, 9, 10];
const TOO_HIGH = "Price: Enter €20.00 or less.";

function price(props = {}): Field {
  return { spinButton: { ...PLAIN, step: 1, format: { style: "currency", currency: "EUR" }, ...props } };
}

const euros = (value: number) => `€${value}.00`;
const numbersIn = (speech: Speech) => speech.filter((said) => /\d/.test(said));

/** The value is spoken, no other number is, and it comes no more often than `likeNative` has one. */
function expectValue(speech: Speech, value: string, likeNative: Speech = []) {
  expect(new Set(numbersIn(speech))).toEqual(new Set([value]));
  expect(numbersIn(speech).length, speech.join(" | ")).toBeLessThanOrEqual(numbersIn(likeNative).length);
}

describe.each(Object.keys(BROWSERS) as BrowserName[])("Orca with %s", (browser) => {
  const user = new User();
  let native: Tour;
  /** Firefox speaks its own bubble. Chromium speaks the input's new description, and in some runs the live region as well. */
  const errorOnEnter =
    browser === "Firefox" ? [["alert.", "Enter €20.00 or less."]] : [[TOO_HIGH], [TOO_HIGH, TOO_HIGH]];

  beforeAll(async () => {
    await user.start(browser);
    await user.open({ native: PLAIN });
    await user.press("Tab");
    native = await takeTour(user);
  });
  afterAll(() => user.stop());

  async function openHydrated(field: Field) {
    await user.open(field);
    expect(await user.hydrate()).toEqual([]);
  }

  async function expectErrorOnLeaving() {
    // Either may come first.
    expect((await user.press("Tab")).sort()).toEqual(["After push button.", TOO_HIGH]);
    expect(user.heardInFull).toContain(TOO_HIGH);
  }

  function expectSteps({ steps }: Tour, write: (value: number) => string) {
    for (const [index, value] of STEPS.entries())
      expectValue(steps[index] ?? [], write(value), native.steps[index]);
  }

  function expectTyping({ typing }: Tour) {
    expect(typing.map(numbersIn)).toEqual([["1"], ["19"]]);
  }

  test("a plain input, the yardstick, speaks every step and digit", () => {
    expectSteps(native, String);
    expectTyping(native);
  });

  describe.each([
    ["with scripts off", { hasScripts: false, staticAria: true }],
    ["before hydration", { hasScripts: true, staticAria: true }],
    ["with scripts off and staticAria={false}", { hasScripts: false, staticAria: false }],
  ])("%s", (_phase, { hasScripts, staticAria }) => {
    let focus: Speech;
    let tour: Tour;
    beforeAll(async () => {
      await user.open(price({ staticAria }), { hasScripts });
      focus = await user.press("Tab");
      tour = await takeTour(user);
    });

    test("focus says the label, value, role and unit", () => {
      expect(focus).toEqual(["Price 5 spin button.", "€"]);
    });

    test("returning says the new value and its unit", () => {
      expect(tour.returnToFilled).toEqual(["Price 20 spin button.", "€"]);
    });

    test("a step past the bound is silent, as on a plain input", () => {
      expect([tour.pastBound, native.pastBound]).toEqual([[], []]);
    });

    test("a number out of range is an invalid entry", () => {
      expect(tour.returnToError.slice(0, 2)).toEqual(["Price 99 spin button.", "invalid entry."]);
    });

    if (staticAria) {
      // These two hold the documented cost of the default. If they fail, the docs can drop the warning.
      test("the static aria-valuenow silences typing, and most steps in Chromium", () => {
        const spoken = tour.steps.flatMap((speech) => [...new Set(speech)]);
        expect(spoken).toEqual((browser === "Chromium" ? [6, 10] : STEPS).map(String));
        expect(tour.typing.flatMap(numbersIn)).toEqual([]);
      });

      test("the static aria-valuenow is read in place of an emptied field", () => {
        expect(tour.returnToEmpty[0]).toBe("Price 5 spin button.");
      });
    } else {
      test("each of five steps is spoken, no more often than on a plain input", () => {
        expectSteps(tour, String);
        expectValue(tour.toBound, "20", native.toBound);
      });

      test("typing is spoken", () => expectTyping(tour));

      test("an emptied field sounds like a plain one, not like its old value", () => {
        expect(tour.returnToEmpty).toEqual([...native.returnToEmpty, "€"]);
      });
    }

    test("the server's error is read with the field", async () => {
      await user.open(price({ staticAria, error: "Sold out." }), { hasScripts });
      expect((await user.press("Tab")).slice(-3)).toEqual([
        "Price 5 spin button.",
        "invalid entry.",
        "€ Sold out.",
      ]);
    });
  });

  describe("when the script arrives while the field has focus", () => {
    let arrival: Speech;
    let tour: Tour;
    beforeAll(async () => {
      await user.open(price());
      await user.press("Tab");
      arrival = await user.hydrate();
      tour = await takeTour(user);
    });

    test("each of five steps is spoken, no more often than on a plain input", () => {
      expectSteps(tour, euros);
      expect(tour.typeAfterSteps).toBe("text");
    });

    test("typing is spoken", () => expectTyping(tour));

    test("Orca follows the focus to the text input, and says nothing but that field", () => {
      // Orca names the field only if it finds the caret at the text's end. Firefox may tell it of the caret too late.
      const answers = [["Price €5.00 spin button."], ...(browser === "Firefox" ? [["selected"]] : [])];
      expect(answers).toContainEqual(arrival.filter((said) => said !== "€5.00"));
    });

    test("returning finds the enhanced field", () => {
      expect(tour.returnToFilled).toEqual(["Price €20.00 spin button."]);
    });

    test.each([
      { host: "Preact", field: price(), enhanced: "€8.00" },
      { host: "enhance on bare markup", field: { native: PLAIN }, enhanced: "8" },
    ])("$host keeps Orca in the field, and the value current", async ({ field, enhanced }) => {
      await user.open(field);
      await user.press("Tab");
      await user.press("Up");
      await user.press("Up");
      // The value that had gone stale may be spoken now.
      expect((await user.hydrate()).filter((said) => said !== "7")).toEqual([]);
      // The takeover comes with this key, and Orca may name the field again as the focus moves to the text input.
      const said = await user.press("Up");
      expect([await user.focusedType(), numbersIn(said).at(-1)]).toEqual([
        "text",
        expect.stringContaining(enhanced),
      ]);
      expect(await user.press("Tab")).toEqual(["After push button."]);
      expect(await user.press("shift+Tab")).toEqual([`Price ${enhanced} spin button.`]);
    });

    test("an error is spoken on Enter", async () => {
      await user.open(price());
      await user.press("Tab");
      await user.hydrate();
      await user.press("9", "9");
      expect(errorOnEnter).toContainEqual(await user.press("Return"));
    });

    test("an error is spoken on leaving", async () => {
      await user.open(price());
      await user.press("Tab");
      await user.hydrate();
      await user.press("9", "9");
      await expectErrorOnLeaving();
    });
  });

  describe("the text fallback, a text box and the summary", () => {
    test("without scripts the text fallback is an entry with its unit, and typing never goes stale", async () => {
      await user.open(price({ fallback: "text" }), { hasScripts: false });
      expect((await user.press("Tab")).join(" ")).toMatch(/^Price entry 5\b.* €$/);
      await user.press("7");
      await user.press("Tab");
      expect((await user.press("shift+Tab")).join(" ")).toMatch(/^Price entry 7\b/);
    });

    test("the script makes a focused text fallback a spin button, and Orca stays in it", async () => {
      await user.open(price({ fallback: "text" }));
      await user.press("Tab");
      expect(await user.hydrate()).toContain("Price €5.00 spin button.");
      expect(await user.press("Up")).toContain("€6.00");
      expect(await user.press("Tab")).toEqual(["After push button."]);
    });

    test("with stepping={false} the field is an entry", async () => {
      await openHydrated(price({ stepping: false }));
      expect((await user.press("Tab")).join(" ")).toMatch(/^Price entry €5\.00/);
    });

    test("a step from unreadable text says what it replaced", async () => {
      await openHydrated(price());
      await user.press("Tab");
      await user.press("x");
      expect((await user.press("Up")).join(" ")).toMatch(/x.* was replaced by €6\.00/);
    });

    test("a message with {label} names the field once", async () => {
      await openHydrated(price({ messages: { "too-high": "{label} must be {max} or less." } }));
      await user.press("Tab");
      await user.press("9", "9");
      expect((await user.press("Tab")).sort()).toEqual([
        "After push button.",
        "Price must be €20.00 or less.",
      ]);
    });

    test("the summary is named when it takes the focus, and its link leads into the field", async () => {
      const field = price({ id: "price", error: "Sold out." });
      await user.open({ ...field, errors: [{ id: "price", message: "Sold out." }] });
      expect((await user.hydrate()).join(" ")).toContain("There is a problem");
      expect((await user.press("Tab")).join(" ")).toMatch(/Sold out\..*link/);
      expect((await user.press("Return")).join(" ")).toContain("Price €5.00 spin button.");
    });
  });

  describe("while validateAsync has not answered", () => {
    async function typeSeven() {
      await openHydrated({ ...price({ validateAsync: "asks" }), hasSubmit: true });
      await user.press("Tab");
      await user.press("7");
    }

    /** In the focused field, the message may come again as the input's description. */
    const withoutRepeats = (speech: Speech) => [...new Set(speech)];

    test("Enter says that the entry is being checked, and then the refusal", async () => {
      await typeSeven();
      expect(await user.press("Return")).toEqual(["Checking Price…"]);
      expect(withoutRepeats(await user.hearAnswer("Sold out."))).toEqual(["Price: Sold out."]);
    });

    test("so does the submit button, and the refusal leads back into the field", async () => {
      await typeSeven();
      expect(await user.press("Tab")).toEqual(["Send push button."]);
      expect(await user.press("space")).toEqual(["Checking Price…"]);
      expect(withoutRepeats(await user.hearAnswer("Sold out.")).sort()).toEqual(
        ["Price €7.00 spin button.", "Price: Sold out.", "invalid entry."].sort(),
      );
    });

    test("without a submit, waiting is silent and is no invalid entry, and a refusal is spoken once", async () => {
      await typeSeven();
      await user.press("Tab");
      expect(await user.press("shift+Tab")).toEqual(["Price €7.00 spin button."]);
      await user.press("Tab");
      expect(await user.hearAnswer("Sold out.")).toEqual(["Price: Sold out."]);
    });
  });

  describe("after hydration", () => {
    let focus: Speech;
    let tour: Tour;
    beforeAll(async () => {
      await openHydrated(price());
      focus = await user.press("Tab");
      tour = await takeTour(user);
    });

    test("focus says the label, the value with its unit, and the role", () => {
      expect(focus).toEqual(["Price €5.00 spin button."]);
      expect(tour.returnToFilled).toEqual(["Price €20.00 spin button."]);
    });

    test("each of five steps is spoken with its unit, no more often than on a plain input", () => {
      expectSteps(tour, euros);
      expect(tour.typeAfterSteps).toBe("text");
    });

    test("typing is spoken", () => expectTyping(tour));

    test("a step from typed text is spoken like a plain input's step to a longer text", () => {
      // From 19 to €20.00 the caret moves, as it does from 9 to 10, and Orca answers that too.
      expectValue(tour.toBound, "€20.00", native.steps.at(-1));
    });

    test("a step past the bound says so, once", () => {
      expect(tour.pastBound).toEqual(["€20.00, limit"]);
    });

    test("an emptied field says that it is empty, though Orca reads any empty spin button as zero", () => {
      expect(tour.deleting.toSorted()).toEqual(browser === "Chromium" ? ["0.0", "Empty"] : ["0.0"]);
      expect(tour.returnToEmpty).toEqual(["Price 0.0 spin button.", "Empty."]);
      expect(native.returnToEmpty).toEqual(["Price 0 spin button."]);
    });

    test("an error is spoken on Enter, and again on returning", () => {
      expect(errorOnEnter).toContainEqual(tour.enterOnError);
      expect(tour.returnToError.slice(0, 3)).toEqual(["Price 99 spin button.", "invalid entry.", TOO_HIGH]);
    });

    test("an error is spoken once on leaving, with the field's name, and not after it is put right", async () => {
      await openHydrated(price());
      await user.press("Tab");
      await user.press("9", "9");
      await expectErrorOnLeaving();
      await user.press("shift+Tab");
      await user.press("7");
      expect(await user.press("Tab")).toEqual(["After push button."]);
      expect(await user.press("shift+Tab")).toEqual(["Price €7.00 spin button."]);
    });

    test("a field that was visited before the script came is still named on returning", async () => {
      await user.open(price());
      await user.press("Tab");
      await user.press("Tab");
      expect(await user.hydrate()).toEqual([]);
      expect(await user.press("shift+Tab")).toEqual(["Price €5.00 spin button."]);
    });

    test("five quick steps end on the right value, and focus stays", async () => {
      await openHydrated(price());
      await user.press("Tab");
      expect((await user.press("Up", "Up", "Up", "Up", "Up")).at(-1)).toBe("€10.00");
      expect(await user.press("Tab")).toEqual(["After push button."]);
    });

    test("the bound is announced each time, and leaves no old value in the page", async () => {
      await openHydrated(price({ defaultValue: 3 }));
      await user.press("Tab");
      expect([await user.press("Down"), await user.press("Down")]).toEqual([
        ["€3.00, limit"],
        ["€3.00, limit"],
      ]);
      await user.press("ctrl+a", "7");
      await user.press("Tab");
      await user.goToTop();
      const page: Speech = [];
      while (!page.includes("After push button.") && page.length < 20)
        page.push(...(await user.browse("Down")));
      expect(numbersIn(page)).toEqual([expect.stringContaining("€7.00")]);
    });

    test("an empty field with a description says both, until it is filled", async () => {
      await openHydrated(price({ defaultValue: null, description: "Per kilo" }));
      expect((await user.press("Tab")).slice(1)).toEqual(["Empty Per kilo."]);
      expect(await user.press("Up")).toContain("€3.00");
      await user.press("Tab");
      expect(await user.press("shift+Tab")).toEqual(["Price €3.00 spin button.", "Per kilo."]);
    });

    test("a click on a button says the value once while focus is in the field", async () => {
      await openHydrated(price());
      await user.press("Tab");
      expect(await user.click(".spinbutton-up")).toEqual(["€6.00"]);
      expect(await user.click(".spinbutton-down")).toEqual(["€5.00"]);
    });

    test("a click from outside says the field with its new value", async () => {
      await openHydrated(price());
      const [field, ...rest] = await user.click(".spinbutton-up");
      expect(field).toBe("Price €6.00 spin button.");
      // Orca answers the change of value too, if it comes after the focus.
      expect([[], ["€6.00"]]).toContainEqual(rest);
    });

    test("browse mode finds each button by name, and a press says the value once", async () => {
      await openHydrated(price());
      await user.press("Tab");
      await user.press("Tab");
      expect(await user.browse("shift+b")).toEqual(["Increase Price push button."]);
      expect(await user.press("Return")).toEqual(["€6.00"]);
      expect(await user.press("Return")).toEqual(["€7.00"]);
      expect(await user.browse("shift+b")).toEqual(["Decrease Price push button."]);
      expect(await user.press("Return")).toEqual(["€6.00"]);
    });

    test("a password is spoken only while its button says that it is shown", async () => {
      await openHydrated({ entry: { label: "Password", purpose: "password", defaultValue: "otter" } });
      const hidden = await user.press("Tab");
      expect(hidden).toEqual([expect.stringMatching(/^Password password text +5 bullet characters/)]);
      expect(await user.press("Tab")).toEqual(["Show Password toggle button not pressed."]);
      expect(await user.press("space")).toEqual(["pressed"]);
      expect((await user.press("shift+Tab")).at(-1)).toMatch(/^Password .* otter/);
      await user.press("Tab");
      expect(await user.press("space")).toEqual(["not pressed"]);
      expect(await user.press("shift+Tab")).toEqual(hidden);
    });
  });

  describe("field 900 of 1,000, which still waits", () => {
    beforeAll(async () => {
      await user.open({ longPage: true });
      await user.hydrate();
    });

    async function comeBefore(props: object) {
      // By a key, since Orca ignores a script's focus that follows a key of browse mode.
      await user.goTo("#near");
      await user.press("Tab");
      await user.fillGap(price(props));
      expect(await user.pageHas("#gap [data-enhanced]")).toBe(false);
    }

    describe.each([
      { kind: "a whole number", props: { format: undefined }, value: "5" },
      { kind: "a price in a text input", props: { step: "0.01" }, value: "€5.00" },
    ])("$kind", ({ props, value }) => {
      const named = `Price ${value} spin button.`;
      /** Orca may say the value again, as the takeover selects it. */
      const withoutEcho = (speech: Speech) => speech.filter((said) => said !== value);

      test("Tab names it as it does an eager field", async () => {
        await comeBefore(props);
        expect(withoutEcho(await user.press("Tab"))).toEqual([named]);
        await user.press("shift+Tab");
        await user.fillGap(price({ ...props, activation: "eager" }));
        expect(await user.press("Tab")).toEqual([named]);
      });

      test("a jump to the next entry ends on that name too", async () => {
        await comeBefore(props);
        expect(withoutEcho(await user.browse("e")).at(-1)).toBe(named);
        expect(await user.focusedType()).toBe("text");
      });

      test("reading line by line says the field, perhaps still as the server's input, and goes on to the next", async () => {
        await comeBefore(props);
        const read: Speech = [];
        for (let line = 0; line < 5 && !read.join().includes("Row 901"); line++)
          read.push(...(await user.browse("Down")));
        expect(read.join(" ")).toMatch(/Price (5 spin button|€5\.00 spin button|entry 5)\..* Row 901/);
      });
    });
  });
});
