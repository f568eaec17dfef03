import { h } from "preact";
import { expect, test } from "vitest";
import { labelText } from "./label.ts";

test.each([
  ["aria-label first", { "aria-label": "A", label: "B", name: "c" }, "A"],
  ["the text of elements", { label: [" Row ", h("b", {}, 0, false, h("i", {}, "!"))], name: "c" }, "Row 0!"],
  ["the name where a component hides the text", { label: h(() => "B"), name: "c" }, "c"],
  ["nothing at last", { label: null }, ""],
])("the server's label is %s", (_, props, text) => {
  expect(labelText(props)).toBe(text);
});
