import german from "preact-spinbutton/messages/de";
import { readSpinButton } from "preact-spinbutton/read";
import { describe, expect, test } from "vitest";
import { chooseLanguage } from "../../examples/recipes/language.ts";
import { readStay, valibot, zod } from "../../examples/recipes/schemas.ts";
import { formDataOf } from "../support/parsers.ts";
import { saveSamples } from "./samples.ts";

const forms = saveSamples("docs/forms.md");
const { readOrder } = await import(`${forms}/order.ts`);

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

describe.each(Object.entries({ zod, valibot }))("the %s recipe", (_, schema) => {
  const read = (query) => readStay(formDataOf(query), schema);
  const [NO_DATE, NO_ROOM] = ["arrival-field: Enter the date of arrival", "room-field: Choose a room"];

  test("accepts a good post", async () => {
    expect(await read("arrival=2028-02-29&guests=2&room=double")).toEqual({
      stay: { arrival: "2028-02-29", guests: 2, room: "double" },
    });
  });

  test.each([
    ["arrival=&guests=", [NO_DATE, "guests-field: Enter a number.", NO_ROOM]],
    ["arrival=2027-02-31&guests=2&room=single", [NO_DATE]],
    ["arrival=2027-02-01&guests=9&room=single", ["guests-field: Enter 8 or less."]],
    ["guests=2&room=suite", [NO_DATE, NO_ROOM]],
  ])("lists the errors of %s in the order of the page", async (query, lines) => {
    const { errors } = await read(query);
    expect(errors.map(({ id, message }) => `${id}: ${message}`)).toEqual(lines);
  });
});

test("the sample of rows gives cents for each row, or names the row that has too little stock", async () => {
  const post = formDataOf("lines[7][qty]=3&lines[7][price]=19.99&lines[2][qty]=1&lines[2][price]=0.07");
  expect(await readOrder(post, async () => 3)).toEqual([
    { index: 2, qty: 1, cents: "7" },
    { index: 7, qty: 3, cents: "1999" },
  ]);
  expect(await readOrder(post, async () => 2)).toMatchObject([
    { name: "lines[7][qty]", message: "Too many" },
  ]);
});
