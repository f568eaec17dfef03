import { expect, test } from "vitest";
import { describePart } from "./parts.ts";

test.each(["clear", "reveal", "down", "up"])(
  "the %s button cannot submit, and waits for the script",
  (name) => {
    expect(describePart(name, "q")).toMatchObject({ type: "button", hidden: true });
  },
);

test("only the button that has no key of its own is a tab stop", () => {
  expect(["clear", "reveal", "down", "up"].filter((name) => describePart(name, "q").tabindex !== -1)).toEqual(
    ["reveal"],
  );
});

test("a part keeps its own class beside the author's", () => {
  expect(describePart("error", "q", { error: "red", unit: "grey" })).toEqual({
    class: "spinbutton-error red",
    id: "q-error",
    "aria-live": "polite",
  });
});
