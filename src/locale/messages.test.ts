import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { describe, expect, test } from "vitest";
import { createCodec } from "./codec.ts";
import english from "./messages/en.ts";
import { cut, fill, say } from "./messages.ts";

const tags = readdirSync(new URL("./messages", import.meta.url)).map((file) => basename(file, ".ts"));
const languages = await Promise.all(
  tags.map(async (tag) => [tag, (await import(`./messages/${tag}.ts`)).default]),
);

const CURRENCIES = Intl.supportedValuesOf("currency");

// Stray braces count too, so a mistyped placeholder cannot pass for text.
const placeholders = (template) => (template.match(/\{\w+\}|[{}]/g) ?? []).sort();

test("there are at least 40 languages", () => {
  expect(languages.length).toBeGreaterThanOrEqual(40);
});

describe.each(languages)("%s", (tag, messages) => {
  test("is named by a canonical language tag", () => {
    expect(Intl.getCanonicalLocales(tag)).toEqual([tag]);
  });

  test("has the keys of English", () => {
    const keys = Object.keys(messages).filter((key) => !CURRENCIES.includes(key));
    expect(keys.sort()).toEqual(Object.keys(english).sort());
  });

  test("has the placeholders of English in each template", () => {
    for (const [key, template] of Object.entries(english)) {
      expect(placeholders(messages[key]), key).toEqual(placeholders(template));
    }
  });

  test("words opposites differently", () => {
    expect(messages.increase).not.toBe(messages.decrease);
    // With the same number in both, since the placeholders alone would make them differ.
    const bounds = { min: "5", max: "5" };
    expect(fill(messages["too-low"], bounds)).not.toBe(fill(messages["too-high"], bounds));
  });

  test("survives a JSON round trip", () => {
    expect(JSON.parse(JSON.stringify(messages))).toStrictEqual(messages);
  });
});

test.each(languages.filter(([tag]) => tag !== "en"))("%s leaves no template in English", (_, messages) => {
  expect(Object.keys(english).filter((key) => messages[key] === english[key])).toEqual([]);
});

const abbreviations = languages.flatMap(([tag, messages]) =>
  CURRENCIES.flatMap((currency) =>
    (messages[currency]?.split(" ") ?? []).map((word) => [tag, word, currency, messages]),
  ),
);

test.each(abbreviations)("%s reads %s as %s, and as no other currency", (tag, word, currency, messages) => {
  const read = (currency) => {
    const codec = createCodec(tag, { style: "currency", currency }, messages[currency]);
    return [`87 ${word}`, `87${word}.`, `${word} 87`].map((text) => codec.parse(text).exact);
  };
  expect(read(currency)).toEqual(["87", "87", "87"]);
  expect(read("ISK")).toEqual([undefined, undefined, undefined]);
});

describe("fill", () => {
  test("fills every placeholder, in any order and however often it occurs", () => {
    expect(fill("{max}, {min}, {max}", { min: "1", max: "9" })).toBe("9, 1, 9");
  });

  test("keeps a placeholder that has no value", () => {
    expect(fill("{min} to {max}", { min: "1" })).toBe("1 to {max}");
  });

  test("fills in an empty value", () => {
    expect(fill("Clear {label}", { label: "" })).toBe("Clear ");
  });

  test("leaves other braces alone and ignores unused values", () => {
    expect(fill("{} { min } {min", { min: "1" })).toBe("{} { min } {min");
  });

  test.each(["{first}", "$&", "$1", "$$", "<b>"])("inserts %s as it is", (text) => {
    expect(fill("{text} or {first}", { text, first: "1" })).toBe(`${text} or 1`);
  });
});

test("fill leaves a placeholder that is named like an inherited property", () => {
  expect(fill("{constructor}", {})).toBe("{constructor}");
});

describe("cut", () => {
  test("keeps 1,000 characters, and marks a longer text", () => {
    const limit = "1".repeat(1000);
    expect([cut(limit), cut(`${limit}1`)]).toEqual([limit, `${limit}…`]);
  });

  test.each(["😀", "e\u0301", "कि", "👍🏽", "🇩🇪", "👩\u200d👩\u200d👧"])(
    "never ends inside %s",
    (character) => {
      for (let room = 0; room <= character.length; room++) {
        const start = "1".repeat(1000 - room);
        const kept = room === character.length ? character : "";
        expect(cut(`${start}${character}1`)).toBe(`${start}${kept}…`);
      }
    },
  );

  test("applies to the text in any message", () => {
    const message = say({ label: "" }, "replaced", { text: "x".repeat(1e6), value: "1" });
    expect(message).toBe(`“${"x".repeat(1000)}…” was replaced by 1.`);
  });
});
