import { describe, expect, test } from "vitest";
import {
  BACKSPACE,
  compose,
  DELETE,
  DOWN,
  END,
  ENTER,
  ESCAPE,
  Form,
  HOME,
  INSERT,
  Key,
  LEFT,
  PASTE,
  pressWhileComposing,
  REDO,
  RIGHT,
  SELECT_ALL,
  SHIFT_TAB,
  TAB,
  UNDO,
  UP,
  withHosts,
} from "../harness/index.ts";

/** The rows of GtkText that hold for both fields. Each starts with the text `12345`. */
function sharedRows(browser, form, base) {
  const open = (props) => form.open({ ...base, defaultValue: "12345", ...props });
  const width = () => browser.run(() => fixture.field.width);

  /** Clicks where the text, aligned as `share` says, has `count` characters to its left. */
  async function clickAfter(count, share = 0) {
    const point = await browser.run(
      (length, before) => {
        const { field } = fixture;
        const { left, width, y } = field.textBox;
        const slack = width - field.textWidth(field.input.value);
        return { x: left + slack * before + field.textWidth(field.input.value.slice(0, length)), y };
      },
      count,
      share,
    );
    await browser.click(point);
  }

  test("Tab selects all, and caret, selection and clipboard keys are the browser's own", async () => {
    await open();
    await form.keys(TAB);
    await form.expect({ caret: "[12345]" });
    await form.keys(HOME, RIGHT, [Key.SHIFT, RIGHT], [Key.SHIFT, RIGHT]);
    await form.expect({ caret: "1[23]45" });
    await form.keys([Key.CONTROL, "x"], END, PASTE, LEFT, DELETE);
    await form.expect({ caret: "1452|", posted: "1452" });
  });

  test.for([
    ["start", 0],
    ["center", 0.5],
    ["end", 1],
  ])(
    "with align=%s the text sits there, and a click puts the caret where it was aimed",
    async ([align, share]) => {
      await open({ align, widthChars: 20 });
      await clickAfter(2, share);
      await form.expect({ caret: "12|345", focused: true });
    },
  );

  test("selectOnFocus selects all on the first click, and the next places the caret", async () => {
    await open({ selectOnFocus: true });
    await clickAfter(1);
    await form.expect({ caret: "[12345]", focused: true });
    await clickAfter(4);
    await form.expect({ caret: "1234|5" });
  });

  test("focus() keeps the caret, and focus({ select: true }) selects all", async () => {
    await open();
    await form.keys(TAB, HOME, RIGHT, RIGHT, TAB);
    await browser.run(() => fixture.field.handle.focus());
    await form.expect({ caret: "12|345", focused: true });
    await form.keys(TAB);
    await browser.run(() => fixture.field.handle.focus({ select: true }));
    await form.expect({ caret: "[12345]", focused: true });
  });

  test("overwrite replaces the character after the caret, appends at the end, and Insert toggles it", async () => {
    await open({ overwrite: true });
    await form.keys(TAB, HOME, "98");
    await form.expect({ caret: "98|345" });
    await form.keys(INSERT, "7");
    await form.expect({ caret: "987|345" });
    await form.keys(INSERT, END, LEFT, "01");
    await form.expect({ caret: "9873401|", posted: "9873401" });
  });

  test("maxLength stops typing, and the placeholder shows in an empty field", async () => {
    await open({ maxLength: 3, placeholder: "None" });
    await form.keys(TAB, BACKSPACE);
    expect(await browser.run(() => fixture.field.input.matches("[placeholder=None]:placeholder-shown"))).toBe(
      true,
    );
    await form.keys("98765");
    await form.expect({ text: "987" });
  });

  test("the clear button empties and focuses the field, reports once, and then hides", async () => {
    await open({ clearable: true });
    await form.click("clear");
    await form.expect({
      text: "",
      posted: "",
      focused: true,
      changes: [base.entry ? "" : null],
      buttons: expect.not.arrayContaining(["clear"]),
    });
  });

  test("a read-only field cannot be typed into or cleared", async () => {
    await open({ clearable: true, readOnly: true });
    await form.keys(TAB, "9", BACKSPACE);
    await form.click("clear");
    await form.expect({ text: "12345", changes: [] });
  });

  test("autoWidth follows the text up to maxWidthChars, without clipping it", async () => {
    await open({ autoWidth: true, maxWidthChars: 12 });
    const initial = await width();
    await form.keys(TAB, END, "6789012");
    await form.expect({ clipped: false });
    const widest = await width();
    expect(widest).toBeGreaterThan(initial);
    await form.keys("345");
    expect(await width()).toBe(widest);
    await form.keys(SELECT_ALL, "1");
    expect(await width()).toBeLessThan(initial);
  });

  test("the start and end slots lie on either side of the text", async () => {
    await open({ start: "≈", end: "net" });
    const [start, input, end] = await browser.run(() =>
      ["start", "input", "end"].map((name) => fixture.field.part(name).getBoundingClientRect().toJSON()),
    );
    expect(start.width * end.width).toBeGreaterThan(0);
    expect(start.right).toBeLessThanOrEqual(input.left + 0.1);
    expect(input.right).toBeLessThanOrEqual(end.left + 0.1);
  });
}

function spinButtonRows(browser, form) {
  test("undo and redo go through typing, steps, commits and clearing in order", async () => {
    await form.open({ defaultValue: 5, clearable: true });
    await form.keys(TAB, "1234", TAB, SHIFT_TAB, UP, DOWN, DOWN);
    await form.click("clear");
    for (const [stroke, posted] of [
      [UNDO, "1233"],
      [UNDO, "1234"],
      [UNDO, "1235"],
      [REDO, "1234"],
    ]) {
      await form.keys(stroke);
      await form.expect({ posted });
    }
    await form.keys(...Array(6).fill(UNDO));
    await form.expect({ text: "5", posted: "5" });
    await form.keys(...Array(8).fill(REDO));
    await form.expect({ text: "", posted: "" });
  });

  test("undo brings back a group mark as a group mark", async () => {
    await form.open({ defaultValue: 1234 });
    await form.keys(TAB, "9", UNDO, END, BACKSPACE, TAB);
    await form.expect({ posted: "123" });
  });

  test("a click into formatted text does not move it, and a digit typed there joins the number without its group marks", async () => {
    await form.open({
      defaultValue: 1234.5,
      locale: "de-DE",
      format: { style: "currency", currency: "EUR" },
    });
    const point = await browser.run(() => ({
      x: fixture.field.textBox.left + fixture.field.textWidth("1.2"),
      y: fixture.field.textBox.y,
    }));
    await browser.click(point);
    await form.keys("9");
    await form.expect({ caret: "129|34,50 €", posted: "12934.5" });
  });

  test("Tab selects all of a compact number, which shows in full while it is edited", async () => {
    await form.open({ defaultValue: 1200000, format: { notation: "compact" } });
    await form.expect({ text: "1.2M" });
    await form.keys(TAB);
    await form.expect({ caret: "[1,200,000]" });
  });
}

function entryRows(browser, form) {
  // WebKitGTK leaves Ctrl+Z to the application, and the browser that its driver starts has no such key.
  const isWebKit = browser.engine === "webkit";
  const travel = (stroke) =>
    isWebKit
      ? browser.run((name) => document.execCommand(name), stroke === UNDO ? "undo" : "redo")
      : form.keys(stroke);

  test(`undo and redo cover typing and clearing${isWebKit ? " (simulated by execCommand)" : ""}`, async () => {
    await form.open({ entry: true, clearable: true });
    await form.keys(TAB, "Ada", LEFT);
    await form.click("clear");
    for (const [stroke, text] of [
      [UNDO, "Ada"],
      [UNDO, ""],
      [REDO, "Ada"],
    ]) {
      await travel(stroke);
      await form.expect({ text });
    }
  });

  test("reveal shows the password by click or key, says so, and keeps the caret", async () => {
    const isPressed = () => browser.run(() => fixture.field.part("reveal").getAttribute("aria-pressed"));
    await form.open({ entry: true, purpose: "password" });
    await form.keys(TAB, "secret", LEFT);
    await form.click("reveal");
    await form.keys("X");
    await form.expect({ type: "text", caret: "secreX|t", focused: true });
    expect(await isPressed()).toBe("true");
    await form.keys(TAB, " ");
    await form.expect({ type: "password" });
    expect(await isPressed()).toBe("false");
  });

  test("a revealed password is hidden again on submit", async () => {
    await form.open({ entry: true, purpose: "password" });
    await browser.run(() => fixture.form.addEventListener("submit", (event) => event.preventDefault()));
    await form.keys(TAB, "secret");
    await form.click("reveal");
    await form.expect({ type: "text" });
    await form.keys(ENTER);
    await form.expect({ type: "password", submits: 1, changes: ["secret"] });
  });

  test("truncateMultiline keeps the first line of a pasted column", async () => {
    await form.open([{ entry: true, truncateMultiline: true }, { entry: true }]);
    await form.copy("one\ntwo");
    await form.keys(TAB, PASTE, TAB, PASTE);
    await form.expect({ text: "one" }, { text: "one two" });
  });

  test("purpose sets the type, keyboard and autocomplete, and an email field can be cancelled and cleared", async () => {
    await form.open({ entry: true, purpose: "email", clearable: true, defaultValue: "a@b.example" });
    const hints = await browser.run(() =>
      ["type", "inputmode", "autocomplete", "spellcheck"].map((name) =>
        fixture.field.input.getAttribute(name),
      ),
    );
    expect(hints).toEqual(["email", "email", "email", "false"]);
    await form.keys(TAB, "x", ESCAPE);
    await form.expect({ text: "a@b.example", changes: [] });
    await form.click("clear");
    await form.expect({ text: "", changes: [""] });
  });

  test("a parent that echoes each draft leaves the caret alone", async () => {
    await form.open({ entry: true, value: "ad", parent: "echo" });
    await form.keys(TAB, HOME, RIGHT, "bc");
    await form.expect({ caret: "abc|d" });
  });

  test("simulated IME: Enter and Escape during composition neither commit nor cancel", async () => {
    await form.open({ entry: true });
    await form.keys(TAB);
    await compose(browser, "にほん");
    for (const key of ["Enter", "Escape"]) expect(await pressWhileComposing(browser, key)).toBe(false);
    await form.expect({ caret: "にほん|", changes: [], calls: [] });
  });
}

export function text(browser) {
  withHosts(browser, (form) => {
    sharedRows(browser, form, { format: { useGrouping: false } });
    spinButtonRows(browser, form);
  });
  describe("Entry", () => {
    const form = new Form(browser, "component");
    sharedRows(browser, form, { entry: true });
    entryRows(browser, form);
  });
}
