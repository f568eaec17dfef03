import { renderSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { inEngines, SELECT_ALL, TAB } from "../engines/harness/index.ts";

const SCRIPT = 'import "./src/auto.ts"; import { Idiomorph } from "idiomorph"; window.Idiomorph = Idiomorph;';
const MARKUP = {
  "a stable id": (value) =>
    `<div data-spinbutton><label for="qty">Menge</label><input type="number" id="qty" name="n" step="any" value="${value}"></div>`,
  "no id": (value) =>
    `<div data-spinbutton><label>Menge <input type="number" name="n" step="any" value="${value}"></label></div>`,
  "new ids each time": (defaultValue) => renderSpinButton({ name: "n", label: "Menge", defaultValue }),
};

// Engines differ in what they do when a focused input is moved, removed or given another type.
inEngines((browser) => {
  test.each(Object.entries(MARKUP))("a draft outlives a morph, with %s", async (_, field) => {
    const content = (value) => `${field(value)}<button>Send</button>`;
    const morph = (value) =>
      browser.run(
        (html) => void Idiomorph.morph(document.forms[0], html, { morphStyle: "innerHTML" }),
        content(value),
      );
    const state = () =>
      browser.run(() => [
        document.querySelector("[role=spinbutton]").value,
        ...new FormData(document.forms[0]).values(),
      ]);

    await browser.open({ body: `<form>${content(1)}</form>`, script: SCRIPT, lang: "de" });
    await browser.click("[role=spinbutton]");
    await browser.keys(SELECT_ALL, "12,");
    await morph(12);
    await browser.keys("5");
    expect(await state()).toEqual(["12,5", "12.5"]);
    await browser.keys(TAB);
    await morph(1234);
    expect(await state()).toEqual(["1.234", "1234"]);
  });
});
