import { expect, test } from "vitest";
import { magnitudesOf } from "./compact.ts";

test.each([
  ["en", "5k", [3]],
  ["en", "5 Billion", [9]],
  ["de", "5 Billionen", [12]],
  ["ja", "5万", [4]],
  ["en-IN", "5Cr", [7]],
  ["en", "5m", []],
  ["fr", "mille", []],
])("in %s, %s has the powers %j", (locale, text, powers) => {
  const matches = magnitudesOf(locale).filter(([pattern]) => pattern.exec(text)?.[0] === text);
  expect([...new Set(matches.map(([, power]) => power))]).toEqual(powers);
});
