import { JSDOM } from "jsdom";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import german from "preact-spinbutton/messages/de";
import { readSpinButton } from "preact-spinbutton/read";
import { describe, expect, test } from "vitest";
import { saveSamples } from "./samples.ts";

const schemas = saveSamples("docs/schemas.md");
const { Stay } = await import(`${schemas}/form.tsx`);
const { chooseLanguage } = await import(`${saveSamples("docs/locales.md")}/language.ts`);
const provided = await import(`${saveSamples("docs/design-systems.md")}/defaults.tsx`);
const { messages } = await import(`${saveSamples("docs/validation.md")}/messages.ts`);

const rendered = (tree) => JSDOM.fragment(renderToString(tree));

function formData(query) {
  const body = new FormData();
  for (const [name, value] of new URLSearchParams(query)) body.append(name, value);
  return body;
}

describe("Accept-Language", () => {
  test.each([
    ["de-CH,de;q=0.9,*;q=0.5", "de-CH"],
    ["de", "de-DE"],
    ["DE-at", "de-DE"],
    ["en;q=0.2, fr-CA;q=0.8", "fr-FR"],
    ["de;q=0,fr", "fr-FR"],
    ["ja,fr;q=0.1", "fr-FR"],
    ["de-DE-u-nu-arab", "de-DE"],
    ["en_US.UTF-8,*,x,de;q=0.5", "de-DE"],
  ])("%s gives %s", (header, locale) => {
    expect(chooseLanguage(header).locale).toBe(locale);
  });

  test.each([
    ...[
      undefined,
      null,
      "",
      "*",
      "ja",
      ",;,;q=",
      "de_DE",
      "C",
      "__proto__",
      "constructor",
      "i-klingon",
      "x-a",
    ],
    ...["<script>alert(1)</script>", "\0\r\n", "日本語", "en;q=NaN", "a".repeat(16_000), "zu,".repeat(5000)],
  ])("header %#, which asks for nothing on offer, gives English", (header) => {
    const language = chooseLanguage(header);
    expect(language.locale).toBe("en-US");
    expect(readSpinButton({ n: "2000" }, { name: "n", max: 1000, ...language }).message).toBe(
      "Enter 1,000 or less.",
    );
  });

  test("the messages go with the locale", () => {
    expect(chooseLanguage("de-CH").messages).toBe(german);
  });
});

describe.each(["zod", "valibot"])("the %s recipe", async (library) => {
  const { readStay } = await import(`${schemas}/with-${library}.ts`);
  const refusedPage = (query) => rendered(h(Stay, readStay(formData(query)).refusal));
  /** Each line of the summary, after the name of the control that it links to. */
  const summaryOf = (page) =>
    [...page.querySelectorAll(".spinbutton-summary a")].map(
      (link) => `${page.querySelector(link.getAttribute("href")).name}: ${link.textContent}`,
    );
  const [NO_DATE, NO_ROOM] = ["arrival: Enter the date of arrival", "room: Choose a room"];

  test("accepts a good post", () => {
    expect(readStay(formData("arrival=2028-02-29&guests=2&room=double"))).toEqual({
      stay: { arrival: "2028-02-29", guests: 2, room: "double" },
    });
  });

  test.each([
    ["arrival=&guests=", [NO_DATE, "guests: Enter a number.", NO_ROOM]],
    ["arrival=2027-02-31&guests=2&room=single", [NO_DATE]],
    ["arrival=2027-02-01&guests=9&room=single", ["guests: Enter 8 or less."]],
    ["guests=2&room=suite", [NO_DATE, NO_ROOM]],
  ])("lists the errors of %s in the order of the page", (query, lines) => {
    expect(summaryOf(refusedPage(query))).toEqual(lines);
  });

  test("shows every entry again", () => {
    const page = refusedPage("arrival=2027-02-01&guests=invalid:two&room=double");
    const shown = [...page.querySelectorAll("input:not([type=radio]), input[checked]")].map(
      ({ value }) => value,
    );
    expect(shown).toEqual(["2027-02-01", "two", "double"]);
  });
});

test("the provider and the reader share their defaults", () => {
  const { value } = rendered(provided.form).querySelector("input");
  expect([value, provided.read(formData({ rent: value })).values.rent.exact]).toEqual(["1.250", "1250"]);
});

test.each([
  ["", { required: true }],
  ["invalid:x", {}],
  ["invalid:5 €", {}],
  ["invalid:1; 2", {}],
  ["9".repeat(2000), {}],
  ["invalid:10,0000", {}],
  ["0", { min: 1 }],
  ["2", { max: 1 }],
  ["3", { step: 2 }],
  ["1.55", { digits: 1 }],
])("the messages that name their field do so for refusal %#", (text, rules) => {
  const { message } = readSpinButton({ n: text }, { name: "n", label: "Weekly rent", messages, ...rules });
  expect(message).toMatch(/^Weekly rent [^{}]+$/);
});
