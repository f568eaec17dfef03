import { printf } from "preact-spinbutton/core";
import french from "preact-spinbutton/messages/fr";
import { describe, expect, test, vi } from "vitest";
import { VERSION } from "#framework";
import { clockTime, hexadecimal, monthNames } from "../../examples/codecs.ts";
import { setup } from "../support/dom.tsx";

const euros = { locale: "de-DE", format: { style: "currency", currency: "EUR" } };

test("runs on the framework that was asked for", () => {
  expect(VERSION).toBe(process.env.FRAMEWORK);
});

test("shows the locale's text and posts a plain decimal after every keystroke", async () => {
  const field = setup({ ...euros, defaultValue: "1234.5" });
  expect([field.input.value, field.posted()]).toEqual(["1.234,50\u00a0€", "1234.5"]);
  await field.enter("2.000,75");
  expect([field.input.value, field.posted(), field.changes()]).toEqual(["2.000,75", "2000.75", []]);
  expect(field.onDraft).toHaveBeenLastCalledWith(2000.75, {
    exact: "2000.75",
    text: "2.000,75",
    error: null,
  });
  await field.user.keyboard("{Enter}{Tab}");
  expect(field.onChange.mock.calls).toEqual([[2000.75, { exact: "2000.75", reason: "input" }]]);
  expect([field.input.value, field.onSubmit.mock.calls.length]).toEqual(["2.000,75\u00a0€", 1]);
});

test("a percentage is a fraction in callbacks, and points on the wire and in ARIA", async () => {
  const field = setup({ format: { style: "percent" } });
  await field.enter("57{Tab}");
  expect([field.changes(), field.posted(), field.input.getAttribute("aria-valuenow")]).toEqual([
    ["0.57"],
    "57",
    "57",
  ]);
  await field.press("{ArrowUp}");
  expect(field.input.value).toBe("58%");
});

test("onChange comes before onBlur, and not at all without an edit", async () => {
  const order = [];
  const field = setup({
    defaultValue: "1.26",
    digits: 1,
    offStep: "allow",
    onChange: () => order.push("change"),
    onBlur: () => order.push("blur"),
  });
  await field.press("{Tab}");
  expect([field.input.value, field.posted()]).toEqual(["1.3", "1.26"]);
  await field.enter("2{Tab}");
  expect(order).toEqual(["blur", "change", "blur"]);
});

describe("a refused entry keeps its text, says why and blocks the submit", () => {
  test.each([
    ["150", { max: 100 }, "150", "Enter 100 or less."],
    ["2.5", { step: 1 }, "2.5", "The nearest allowed values are 2 and 3."],
    [
      "1.239",
      { digits: 2 },
      "01.239",
      "Too many decimal places. The nearest allowed values are 1.23 and 1.24.",
    ],
    ["12abc", {}, "invalid:12abc", "This cannot be read as a number."],
    [
      "1.234",
      { locale: "fr", messages: french },
      "invalid:1.234",
      expect.stringMatching(/1,234.*1\u202f234/),
    ],
    ["", { required: true }, "", "Enter a number."],
  ])("%j under %j", async (text, props, posted, message) => {
    const field = setup({ defaultValue: 5, ...props });
    await field.enter(text);
    expect(field.error()).toBe("");
    await field.user.keyboard("{Enter}");
    expect([field.input.value, field.form.elements.n.value, field.error()]).toEqual([text, posted, message]);
    expect([field.input.getAttribute("aria-invalid"), field.form.checkValidity()]).toEqual(["true", false]);
    expect([field.changes(), field.onSubmit.mock.calls]).toEqual([[], []]);
    await field.enter("7");
    expect([field.error(), field.form.checkValidity()]).toEqual(["", true]);
  });
});

test.each([
  [{ min: 10, outOfRange: "clamp" }, "150", "150"],
  [{ max: 100, outOfRange: "clamp" }, "150", "100"],
  [{ max: 100, outOfRange: "revert" }, "150", "20"],
  [{ digits: 2, offStep: "snap" }, "1.239", "1.24"],
  [{ step: 5, offStep: "snap" }, "13", "15"],
  [{ step: 5, offStep: "allow" }, "13", "13"],
])("under %j, %s is shown, posted and reported as %s", async (props, text, exact) => {
  const field = setup({ defaultValue: 20, ...props });
  await field.enter(text);
  expect(field.input.value).toBe(text);
  await field.user.tab();
  expect([field.input.value, field.posted(), field.changes().at(-1) ?? "20"]).toEqual([exact, exact, exact]);
});

test("an emptied field stays empty, and says so to a screen reader", async () => {
  const field = setup({ defaultValue: 5, min: 3 });
  await field.enter("{Tab}");
  expect([field.input.value, field.posted(), field.changes()]).toEqual(["", "", [null]]);
  expect(
    ["aria-valuenow", "aria-valuetext", "aria-description"].map((name) => field.input.getAttribute(name)),
  ).toEqual([null, "", "Empty"]);
});

test("a required field keeps quiet until the user or a submit has had a turn", () => {
  const field = setup({ required: true });
  expect(field.error()).toBe("");
  field.form.requestSubmit();
  expect(field.error()).toBe("Enter a number.");
});

test("a server's error blocks nothing, clears on edit, and stays away on the next render", async () => {
  const field = setup({ defaultValue: 5, error: "Sold out." });
  expect([field.error(), field.form.checkValidity()]).toEqual(["Sold out.", true]);
  await field.press("{ArrowUp}");
  field.update();
  expect([field.error(), field.input.hasAttribute("aria-invalid")]).toEqual(["", false]);
  field.update({ error: "Still sold out." });
  expect(field.error()).toBe("Still sold out.");
});

test.each([
  ["en", "{Backspace}", "123"],
  ["en", "5", "12345"],
  ["en", ",567", "1234567"],
  ["en", ",5", "1234.5"],
  ["de", "{Backspace}{Backspace}", "12"],
  ["de", "{Backspace}{Backspace}{Backspace}.5", "1.5"],
  ["fr", "{Backspace}", "123"],
  ["zh-u-nu-hanidec", "{Backspace}", "123"],
])("in %s, %s after the printed 1234 gives %s", async (locale, keys, exact) => {
  const field = setup({ locale, defaultValue: 1234 });
  await field.user.type(field.input, `${keys}{Tab}`);
  expect(field.changes()).toEqual([exact]);
});

test.each([
  [hexadecimal, "ff", "0xFF", "255"],
  [clockTime, "9:05", "09:05", "545"],
  [monthNames("en"), "sep", "September", "9"],
  [printf("%+.1f dB", "de"), "3", "+3,0 dB", "3"],
])("codec %# reads %s", async (codec, typed, text, posted) => {
  const field = setup({ codec, numeric: codec === hexadecimal });
  await field.enter(`${typed}{Tab}`);
  expect([field.input.value, field.posted()]).toEqual([text, posted]);
});

test("compact notation shows every digit while it is edited", async () => {
  const field = setup({ format: { notation: "compact" }, defaultValue: 1234567 });
  await field.press("{ArrowUp}");
  expect(field.input.value).toBe("1,234,568");
  await field.user.tab();
  expect([field.input.value, field.posted()]).toEqual(["1.2M", "1234568"]);
});

test("numeric drops only what no number can hold, and a paste whole or not at all", async () => {
  const field = setup({ numeric: true });
  await field.enter("-1x,2!");
  await field.user.paste("3abc4");
  expect(field.input.value).toBe("-1,2");
});

test("a pasted column is never glued into one number", async () => {
  const field = setup();
  await field.enter();
  await field.user.paste("100\n200\n");
  expect([field.input.value, field.form.elements.n.value]).toEqual(["100; 200", "invalid:100; 200"]);
});

test("Enter and Escape end an edit, as in a table cell", async () => {
  const [onActivate, onEditingDone] = [vi.fn(), vi.fn()];
  const field = setup({ defaultValue: 5, max: 10, activatesDefault: false, onActivate, onEditingDone });
  await field.enter("7{Enter}");
  await field.enter("99{Enter}{Escape}");
  expect([field.input.value, field.error(), field.changes()]).toEqual(["7", "", ["7"]]);
  expect(onEditingDone.mock.calls).toEqual([[{ canceled: false }], [{ canceled: true }]]);
  expect([onActivate.mock.calls.length, field.onSubmit.mock.calls.length]).toEqual([1, 0]);
});

test("undo and redo walk through typing, commits and steps in order", async () => {
  const field = setup({ defaultValue: 5, max: 100, outOfRange: "clamp" });
  await field.enter("150{Enter}{ArrowDown}");
  const texts = [];
  for (const keys of ["z", "z", "z", "z", "{Shift>}z{/Shift}", "y", "y"]) {
    await field.user.keyboard(`{Control>}${keys}{/Control}`);
    texts.push(field.input.value);
  }
  expect(texts).toEqual(["100", "150", "5", "5", "150", "100", "99"]);
  expect(field.changes()).toEqual(["100", "99", "100", "5", "100", "99"]);
});

test.each([
  [{}, "text"],
  [{ min: -1, step: 1 }, "text"],
  [{ min: 0 }, "decimal"],
  [{ min: 0, step: 1 }, "numeric"],
  [{ min: 0.5, step: 1 }, "decimal"],
  [{ min: 0, digits: 0 }, "numeric"],
  [{ min: 0, step: 0.01, format: { style: "percent" } }, "numeric"],
  [{ min: 0, codec: hexadecimal }, "text"],
  [{ min: 0, stepOnly: true }, "none"],
  [{ inputMode: "tel" }, "tel"],
])("under %j the phone keyboard is %s", (props, mode) => {
  expect(setup(props).input.getAttribute("inputmode")).toBe(mode);
});
