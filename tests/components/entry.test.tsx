import { Entry } from "preact-spinbutton";
import { expect, test } from "vitest";
import { act, createRef } from "#framework";
import { serve, setup } from "../support/dom.tsx";

test.each([
  ["text", ["text", null, null, null]],
  ["email", ["email", "email", "email", "false"]],
  ["phone", ["tel", "tel", "tel", "false"]],
  ["digits", ["text", "numeric", null, "false"]],
  ["new-password", ["password", null, "new-password", "false"]],
])("the server's input for the purpose %s", (purpose, expected) => {
  const { container } = serve(<Entry label="Text" purpose={purpose} clearable />);
  const input = container.querySelector("input");
  expect(["type", "inputmode", "autocomplete", "spellcheck"].map((name) => input.getAttribute(name))).toEqual(
    expected,
  );
  expect(container.querySelector("button:not([hidden])")).toBeNull();
});

test("an unknown purpose is named", () => {
  expect(() => serve(<Entry label="Text" purpose="colour" />)).toThrow(/purpose.*colour/);
});

test("reports drafts and commits, keeps to maxLength, and cancels on Escape", async () => {
  const field = setup({ defaultValue: "a", maxLength: 3 }, Entry);
  await field.enter("wxyz{Enter}");
  expect(field.onDraft).toHaveBeenLastCalledWith("wxy");
  await field.enter("q{Escape}{Tab}");
  expect([field.posted(), field.onChange.mock.calls]).toEqual(["wxy", [["wxy"]]]);
});

test("a controlled entry keeps a draft through renders, then shows the parent's text", async () => {
  const field = setup({ value: "kept" }, Entry);
  await field.enter("new");
  field.update();
  expect(field.input.value).toBe("new");
  await field.user.tab();
  await expect.poll(() => [field.input.value, field.onChange.mock.calls]).toEqual(["kept", [["new"]]]);
});

test("text typed before the script survives and is reported", () => {
  const heard = [];
  const { container, wake } = serve(
    <Entry label="Text" defaultValue="old" onChange={(text) => heard.push(text)} />,
  );
  container.querySelector("input").value = "typed";
  wake();
  expect([container.querySelector("input").value, heard]).toEqual(["typed", ["typed"]]);
});

test("clears, and resets to its default", async () => {
  const handleRef = createRef();
  const field = setup({ defaultValue: "tea", clearable: true, handleRef }, Entry);
  await field.user.click(field.button("Clear"));
  field.form.reset();
  expect([field.onChange.mock.calls, handleRef.current.value]).toEqual([[[""], ["tea"]], "tea"]);
});

test("a revealed password outlasts a render and is hidden again on submit", async () => {
  const field = setup({ purpose: "password", defaultValue: "secret" }, Entry);
  await field.user.click(field.button("Show"));
  field.update();
  expect([field.input.type, field.button("Show").getAttribute("aria-pressed")]).toEqual(["text", "true"]);
  field.form.requestSubmit();
  expect([field.input.type, field.button("Show").getAttribute("aria-pressed")]).toEqual([
    "password",
    "false",
  ]);
});

test("shows the browser's objection beside the field until it is met", async () => {
  const field = setup({ required: true }, Entry);
  field.form.requestSubmit();
  expect(field.error()).not.toBe("");
  await field.enter("x");
  expect(field.error()).toBe("");
});

test("truncateMultiline keeps a paste's first line", async () => {
  const field = setup({ truncateMultiline: true }, Entry);
  await field.enter();
  await field.user.paste("one\r\ntwo");
  expect(field.posted()).toBe("one");
});

test("an error may change between markup and text", () => {
  const field = setup({ error: <b>Taken.</b> }, Entry);
  const errors = ["In use.", <i key="again">Again.</i>, undefined].map(
    (error) => field.update({ error }) ?? field.error(),
  );
  expect(errors).toEqual(["In use.", "Again.", ""]);
});

test("under a parent, a text from the handle is taken back", async () => {
  const handleRef = createRef();
  const field = setup({ value: "kept", handleRef }, Entry);
  await act(() => {
    handleRef.current.value = "other";
  });
  expect([field.posted(), handleRef.current.value]).toEqual(["kept", "kept"]);
});

test("after mount, an unknown purpose blocks the submit and is named, until it is put right", () => {
  const field = setup({ purpose: "email" }, Entry);
  field.update({ purpose: "colour" });
  expect([field.form.checkValidity(), field.error()]).toEqual([
    false,
    expect.stringMatching(/purpose.*colour/),
  ]);
  field.update();
  expect([field.form.checkValidity(), field.error()]).toEqual([true, ""]);
});
