import { createCodec } from "preact-spinbutton/core";
import { readSpinButton, readSpinButtons, renderSpinButton } from "preact-spinbutton/ssr";
import { expect, test } from "vitest";
import { ENTER, TAB, withoutValidation } from "../harness/index.ts";

const KINDS = {
  price: { format: { style: "currency", currency: "EUR" }, step: "0.01" },
  percentage: { format: { style: "percent" }, step: "0.00001" },
  whole: { step: 1 },
  any: {},
};
const TEXTS = ["7,5", "19.99", "6.000", "2,000", "2.000,75", "1,234.5", "42"];
const PAGES = [
  { lang: "en", numberInputs: ["whole", "any"] },
  { lang: "en", locale: "en-GB", numberInputs: ["whole", "any"] },
  { lang: "de", locale: "de-DE", numberInputs: ["whole"] },
  { lang: "fr", locale: "fr-FR", numberInputs: ["whole"] },
  { lang: "ar", locale: "ar-EG", numberInputs: [], texts: ["٣", "١٢٫٥", "7,5", "6.000"] },
  // A field that names no locale, no step and no format gives the server nothing to go by.
  { lang: "de", numberInputs: ["whole"], kinds: ["price", "percentage", "whole"] },
];
const messages = { ambiguous: "{first}|{second}" };

/** The server takes a text for the number that the script would, or says how to write it. */
function expectSameNumber(text, result, props, lang) {
  const read = (entry) => readSpinButton({ [props.name]: entry }, props);
  const label = `${text} in ${props.name}`;
  if (result.error === "ambiguous") {
    const refused = result.message.split("|").filter((spelling) => !read(spelling).ok);
    expect(refused, label).toEqual([]);
    return;
  }
  const { exact } = createCodec(props.locale ?? lang, props.format).parse(text);
  // As a controlled value, the script's number gets the field's verdict without being read again.
  const isValid = !renderSpinButton({ ...props, value: exact }).includes("data-invalid");
  expect(result.ok ? result.exact : "refused", label).toBe(isValid ? exact : "refused");
}

/** Every text is typed into every kind of field, with default props, on a page to which no script comes. */
export function noScriptMatrix(browser) {
  test.for(PAGES)("lang $lang, locale $locale", async (page) => {
    const { lang, locale, numberInputs, texts = TEXTS, kinds = Object.keys(KINDS) } = page;
    const fields = kinds.map((name) => ({ ...KINDS[name], name, label: name, locale, messages }));
    const inputs = fields.flatMap((props) => texts.map(() => renderSpinButton(props)));
    await browser.open({ lang, body: withoutValidation(...inputs) });
    const sent = await browser.run(() =>
      [...document.querySelectorAll("[type=number]")].map(({ name }) => name),
    );
    expect([...new Set(sent)]).toEqual(numberInputs);

    await browser.click("label");
    await browser.keys(fields.flatMap(() => texts).join(TAB), ENTER);
    const body = await browser.submitted();
    for (const props of fields) {
      const posts = body.getAll(props.name);
      // A number input gives the server only what the browser made of a typed comma.
      const intact = texts.filter((text) => !numberInputs.includes(props.name) || !text.includes(","));
      const results = readSpinButtons(body, props);
      for (const text of intact) {
        const index = texts.indexOf(text);
        expect(posts[index], props.name).toBe(text);
        expectSameNumber(text, results[index], props, lang);
      }
    }
  });
}
