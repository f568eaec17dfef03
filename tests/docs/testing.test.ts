// @vitest-environment jsdom
import { cleanup, render, screen } from "@testing-library/preact";
import { h } from "preact";
import { afterEach, expect, test } from "vitest";
import { saveSamples } from "./samples.ts";

afterEach(cleanup);

const folder = saveSamples("docs/testing.md");
const { Order } = await import(`${folder}/order.tsx`);
// The sample is a test file, so importing it adds its tests to this one.
await import(`${folder}/order.test.tsx`);

test("a loose label query also finds the buttons, as the page warns", () => {
  render(h(Order, {}));
  expect(screen.getAllByLabelText(/Preis/).map(({ localName }) => localName)).toContain("button");
});
