import { expect, test } from "vitest";
import {
  BACKSPACE,
  compose,
  confirmComposition,
  DELETE,
  DOWN,
  END,
  ENTER,
  HOME,
  inForm,
  Key,
  LEFT,
  moveTo,
  PASTE,
  press,
  RIGHT,
  release,
  SELECT_ALL,
  TAB,
  UNDO,
  UP,
  withHosts,
} from "../harness/index.ts";

const PERCENT = { format: { style: "percent" } };
const DOLLARS = { format: { style: "currency", currency: "USD" } };
const ACCOUNTING = { format: { ...DOLLARS.format, currencySign: "accounting" } };
const KILOS = { format: { style: "unit", unit: "kilogram" } };

export function seenIsPosted(browser) {
  withHosts(browser, (form) => {
    /** Each row has a field of its own on one page: its props, the keys to press there, and the caret and post then. */
    async function expectRows(rows) {
      await form.open(rows.map(([props]) => props));
      for (const [index, [, keys, caret, posted]] of rows.entries()) {
        await form.keys(TAB, ...keys);
        await form.expect(...Array(index).fill({}), { caret, posted });
      }
    }

    test("a script's own Backspace edits the number as the key does", async () => {
      await form.open({ defaultValue: 1234 });
      await form.keys(TAB, END);
      await browser.run(() => document.execCommand("delete"));
      await form.expect({ text: "123", posted: "123" });
    });

    test("a page that reads the form in the midst of an edit changes nothing", async () => {
      await form.open({ defaultValue: 1234 });
      await browser.run(() => document.addEventListener("input", () => fixture.field.posted, true));
      await form.keys(TAB, END, BACKSPACE);
      await form.expect({ text: "123", posted: "123" });
    });

    test("an option of a list is a plain decimal in any locale (simulated pick)", async () => {
      const layout = (field) => inForm(field, '<datalist id="sizes"><option value="1.125"></datalist>');
      await form.open({ locale: "de-DE", list: "sizes" }, { layout });
      await form.keys(TAB, "1.125");
      await form.expect({ posted: "1125" });
      await form.keys(SELECT_ALL, BACKSPACE);
      await browser.run(() => {
        const { input } = fixture.field;
        Reflect.set(HTMLInputElement.prototype, "value", "1.125", input);
        input.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertReplacementText" }));
      });
      await form.expect({ text: "1,125", valueNow: "1.125" });
    });

    test("the field's own group marks go at the first edit, so that the text reads as it is posted", () =>
      expectRows([
        [{ defaultValue: 1234 }, [END, BACKSPACE], "123|", "123"],
        [{ defaultValue: 1234, locale: "de" }, [END, BACKSPACE, BACKSPACE, BACKSPACE, "5"], "15|", "15"],
        [{ defaultValue: 1234567 }, [HOME, RIGHT, RIGHT, DELETE], "1|34567", "134567"],
        [{ defaultValue: 1234, maxLength: 4 }, [END, BACKSPACE, "56"], "1235|", "1235"],
        [{ defaultValue: 1234, maxLength: 5 }, [END, "56"], "12345|", "12345"],
        [{ defaultValue: 1234 }, [END, ",567"], "1,234,567|", "1234567"],
        [{ defaultValue: 12, format: { minimumIntegerDigits: 4 } }, [END, BACKSPACE], "001|", "1"],
        [{ locale: "de" }, ["3.14159"], "3.14159|", "invalid:3.14159"],
      ]));

    test("a digit typed or deleted at the text's edge acts on the number", () =>
      expectRows([
        [{ ...PERCENT, defaultValue: 0.05 }, [END, "0", END, ".5"], "50.5|%", "50.5"],
        [{ ...DOLLARS, defaultValue: 5 }, [HOME, "1"], "$1|5.00", "15"],
        [{ ...ACCOUNTING, defaultValue: -15 }, [HOME, DELETE, END, "1"], "($5.001|)", "-05.001"],
        [{ ...KILOS, defaultValue: 123 }, [END, BACKSPACE], "12| kg", "12"],
        [{ defaultValue: -5 }, [HOME, "1", HOME, DELETE], "|15", "15"],
        [{ ...DOLLARS, defaultValue: 5 }, [END, ...Array(4).fill(BACKSPACE)], "|", ""],
        [DOLLARS, ["$"], "$|", "invalid:$"],
        [{ locale: "fr", format: { style: "currency", currency: "EUR" } }, ["12€50"], "12€50|", "12.5"],
      ]));

    test("the caret stays with its digit through a step and a commit", () =>
      expectRows([
        [{ ...KILOS, defaultValue: 12 }, [END, LEFT, LEFT, LEFT, UP, "0"], "130| kg", "130"],
        [{ defaultValue: 999 }, [END, LEFT, UP], "1,00|0", "1000"],
        [{ ...ACCOUNTING, defaultValue: 0 }, [DOWN], "($1.00|)", "-1"],
        [
          { ...DOLLARS, activatesDefault: false },
          ["1234.5", LEFT, LEFT, LEFT, ENTER],
          "$1,23|4.50",
          "1234.5",
        ],
      ]));

    test("under liveGrouping the marks follow the digits, and never change what a typed mark means", () => {
      const live = { liveGrouping: true };
      return expectRows([
        [live, ["1234567"], "1,234,567|", "1234567"],
        [live, ["12345", BACKSPACE, BACKSPACE], "123|", "123"],
        [live, ["1234", HOME, RIGHT, "9"], "19|,234", "19234"],
        [live, ["12345", HOME, RIGHT, RIGHT, DELETE], "1,2|45", "1245"],
        [live, ["1234.5678"], "1,234.5678|", "1234.5678"],
        [{ ...live, locale: "de" }, ["1.5"], "1.5|", "1.5"],
        [{ ...live, locale: "de" }, ["1234", UP, UNDO, END, BACKSPACE], "123|", "123"],
        [{ ...live, locale: "en-IN" }, ["1234567"], "12,34,567|", "1234567"],
      ]);
    });

    test("Delete at the start takes the minus, wherever the locale puts it", async () => {
      const locales = ["he", "nl"];
      await form.open(
        locales.map((locale) => ({ locale, defaultValue: -12, ...(locale === "nl" && DOLLARS) })),
      );
      for (const _locale of locales) await form.keys(TAB, HOME, DELETE);
      await form.expect({ posted: "12" }, { posted: "12" });
    });

    test("maxLength counts no symbol, unit, padding or group mark", () =>
      expectRows([
        [{ ...KILOS, defaultValue: 12, maxLength: 2 }, [END, BACKSPACE, "56"], "15| kg", "15"],
        [{ ...PERCENT, defaultValue: 0.1, maxLength: 3 }, [END, "00"], "100|%", "100"],
        [{ ...DOLLARS, defaultValue: 125, maxLength: 3 }, [HOME, DELETE, "34"], "$3|25.00", "325"],
        [{ maxLength: 4 }, ["1,2345"], "1,234|", "1234"],
      ]));

    test("a pasted number that maxLength has no room for is never cut", async () => {
      await form.open([{ maxLength: 4 }, { maxLength: 3, defaultValue: 7 }]);
      await form.copy("1,234");
      await form.keys(TAB, PASTE, TAB, PASTE);
      await form.expect({ posted: "1234" }, { posted: "7" });
    });

    test("under overwrite a digit replaces a digit", () => {
      const overwrite = true;
      return expectRows([
        [{ ...DOLLARS, overwrite, defaultValue: 5 }, [HOME, "7"], "$7|.00", "7"],
        [{ overwrite, defaultValue: -5 }, [HOME, "7"], "-7|", "-7"],
        [{ overwrite, defaultValue: 1234 }, [HOME, RIGHT, "9"], "19|34", "1934"],
        [{ overwrite, liveGrouping: true, defaultValue: 1234 }, [HOME, "5678"], "5,678|", "5678"],
      ]);
    });

    test("text that is selected whole stays so when the page replaces it", async () => {
      await form.open({ defaultValue: 2 });
      await form.keys(TAB);
      await browser.run(() => Object.assign(fixture.field.named, { value: 20 }) && undefined);
      await form.keys("5");
      await form.expect({ posted: "5" });
    });

    test("a new locale in mid-number leaves the next digit its meaning", async () => {
      await form.open({ ...DOLLARS, locale: "en" });
      await form.keys(TAB, "12");
      await form.update({ locale: "fr" });
      await form.keys("5,");
      await form.update({ locale: "en" });
      await form.keys("0");
      await form.update({ locale: "de" });
      await form.keys("7");
      await form.expect({ posted: "125.07" });
    });

    test("the number pad's decimal key, simulated, types the locale's mark as it takes the field over", async () => {
      await form.open({ locale: "nl" }, { late: true });
      await form.keys(TAB, "15");
      await form.arrive();
      await browser.run(() => {
        const init = { key: ".", code: "NumpadDecimal", bubbles: true, cancelable: true };
        document.activeElement.dispatchEvent(new KeyboardEvent("keydown", init));
      });
      await form.keys("125");
      await form.expect({ posted: "015.125" });
    });

    test("a click on the blank part of 5% puts the caret at the digits", async () => {
      await form.open({ ...PERCENT, defaultValue: 0.05 });
      await form.click("input");
      await form.expect({ caret: "5|%" });
      await form.keys("0");
      await form.expect({ text: "50%", posted: "50" });
    });

    test("the number pad's decimal key, simulated, types the locale's mark", async () => {
      await form.open({ locale: "nl" });
      await form.keys(TAB, "15");
      await browser.run(() => {
        const init = { key: ".", code: "NumpadDecimal", bubbles: true, cancelable: true };
        fixture.field.input.dispatchEvent(new KeyboardEvent("keydown", init));
      });
      await form.keys("125");
      await form.expect({ text: "15,125", posted: "015.125" });
    });

    test("a step from unreadable text says that the text was replaced", async () => {
      await form.open({ defaultValue: 5 });
      await form.keys(TAB, "12abc", UP);
      await form.expect({ text: "6", announced: "“12abc” was replaced by 6." });
    });

    test("a key that the page cancels does not step, and one that it only stops does", async () => {
      await form.open({ defaultValue: 5 }, { layout: (field) => inForm(`<div id="table">${field}</div>`) });
      await browser.run(() =>
        table.addEventListener("keydown", (event) => {
          if (event.key === "ArrowDown") event.preventDefault();
          event.stopPropagation();
        }),
      );
      await form.keys(TAB, DOWN, UP);
      await form.expect({ changes: ["6"] });
    });

    test("a script that sets the focused text and fires change is heard", async () => {
      await form.open({ defaultValue: 5 });
      await form.keys(TAB);
      await browser.run(() => {
        fixture.field.input.value = "9";
        fixture.field.input.dispatchEvent(new Event("change", { bubbles: true }));
      });
      await form.expect({ posted: "9", changes: ["9"], focused: true });
    });

    test("simulated IME: a new value and a new locale leave the composed text alone", async () => {
      await form.open({ defaultValue: 1234 });
      await form.keys(TAB, END);
      await compose(browser, "５");
      await form.update({ value: 7 });
      await browser.run(() => document.documentElement.setAttribute("lang", "de"));
      await form.expect({ text: "1,234５" });
      await confirmComposition(browser);
      await form.expect({ posted: expect.stringMatching(/^(12345|1\.2345)$/) });
    });

    test("in mid-edit a new lang shows the same number in that language", async () => {
      await form.open({}, { lang: "de" });
      await form.keys(TAB, "1.234");
      await browser.run(() => document.documentElement.setAttribute("lang", "en"));
      await form.expect({ caret: "1,234|", posted: "1234" });
    });

    test("right to left, a typed minus is drawn on the left, where the commit puts it", async () => {
      await form.open({ locale: "he" }, { layout: (field) => `<div dir="rtl">${inForm(field)}</div>` });
      await form.keys(TAB, "-12.5");
      const point = await browser.run(() => {
        const { textBox, input } = fixture.field;
        const start = textBox.left + textBox.width - fixture.field.textWidth(input.value);
        return { x: start + fixture.field.textWidth("-1"), y: textBox.y };
      });
      await browser.click(point);
      await form.expect({ caret: "-1|2.5" });
    });

    test.for(["pl", "sv", "de-CH", "en"])(
      "in %s, a double click selects the whole number",
      async (locale) => {
        await form.open({ locale, defaultValue: 12345 });
        const point = await browser.run(() => {
          const { textBox } = fixture.field;
          return { x: textBox.left + fixture.field.textWidth("1"), y: textBox.y };
        });
        await browser.act("pointer", moveTo(point), press(), release(), press(), release());
        await form.keys("500");
        await form.expect({ posted: "500" });
      },
    );

    test.for([
      [{}, "-1234"],
      [{ style: "currency", currency: "USD" }, "-$1234.00"],
    ])("a minus takes the place of the plus of signDisplay, %#", async ([format, text]) => {
      await form.open({ locale: "en", defaultValue: 1234, format: { ...format, signDisplay: "always" } });
      await form.keys(TAB, HOME, "-");
      await form.expect({ text, posted: "-1234" });
    });

    test("onSpinEnd comes once for a click, a held button and a held key, and not at a bound", async () => {
      await form.open({ defaultValue: 0, max: 5 });
      await form.click("up");
      await form.hold("up");
      await form.wait(550);
      await form.expect({ text: "4", spinEnds: [1] });
      await form.letGo();
      await browser.act("key", { type: "keyDown", value: UP });
      await form.expect({ text: "5", spinEnds: [1, 4] });
      await browser.act("key", { type: "keyUp", value: UP });
      await form.keys(UP);
      await form.expect({ spinEnds: [1, 4, 5] });
    });

    test("with stepping={false} the field is a text box, which no key changes", async () => {
      await form.open(
        { stepping: false, defaultValue: 1234.5, max: 2000, wheel: true, locale: "de" },
        { late: true },
      );
      const aria = () =>
        browser.run(() =>
          fixture.field.input.getAttributeNames().filter((name) => /role|aria-value/.test(name)),
        );
      await form.expect({ type: "text", posted: "1234,5" });
      expect(await aria()).toEqual([]);
      await form.arrive();
      await form.keys(TAB, UP, Key.PAGE_DOWN);
      await form.expect({ text: "1.234,5", posted: "1234.5", buttons: [] });
      expect(await aria()).toEqual([]);
      await form.keys([Key.CONTROL, "a"], "2000,5", TAB);
      await form.expect({ error: "Enter 2.000 or less." });
    });
  });
}
