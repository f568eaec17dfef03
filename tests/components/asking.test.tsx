import userEvent from "@testing-library/user-event";
import { SpinButton } from "preact-spinbutton";
import { expect, onTestFinished, test, vi } from "vitest";
import { createRef, render, screen } from "#framework";
import { setup, uncaught } from "../support/dom.tsx";

/** A field whose `validateAsync` is answered by the test. */
function asking(props = {}) {
  const calls = [];
  const handleRef = createRef();
  const validateAsync = (value, { signal }) =>
    new Promise((resolve, reject) => calls.push({ value, signal, resolve, reject }));
  const field = setup({ defaultValue: 1, validateAsync, handleRef, ...props });
  return {
    ...field,
    calls,
    asked: () => calls.map(({ value }) => value),
    submits: () => field.onSubmit.mock.calls.length,
    isPending: () => [
      field.form.querySelector("[data-pending]") !== null,
      handleRef.current.validity.pending,
    ],
    status: () => field.form.querySelector("span[aria-live]").textContent.trim(),
  };
}

/** Lets an answer arrive, and a submit that it frees go out. */
const settle = () => new Promise((resolve) => setTimeout(() => setTimeout(resolve)));

test("a submit waits without an error, and then goes out once with its submitter", async () => {
  const field = asking();
  await field.enter("9{Enter}");
  expect([field.asked(), field.submits(), field.isPending(), field.status()]).toEqual([
    [9],
    0,
    [true, true],
    "Checking Amount…",
  ]);
  expect([field.input.ariaInvalid, field.error()]).toEqual([null, ""]);
  await field.user.click(screen.getByText("Send"));
  field.calls[0].resolve();
  await settle();
  expect([field.asked(), field.isPending(), field.status()]).toEqual([[9], [false, false], ""]);
  expect(field.onSubmit.mock.calls.map(([event]) => (event.nativeEvent ?? event).submitter)).toEqual([
    screen.getByText("Send"),
  ]);
});

test("a refusal stops the submit with its message, and the corrected entry is sent", async () => {
  const field = asking();
  await field.enter("9");
  await field.user.click(screen.getByText("Send"));
  field.calls[0].resolve("Only 3 left.");
  await settle();
  expect([field.submits(), field.error(), document.activeElement]).toEqual([0, "Only 3 left.", field.input]);
  await field.enter("3{Enter}");
  field.calls[1].resolve();
  await settle();
  expect([field.submits(), field.error()]).toEqual([1, ""]);
});

test("a newer entry aborts the older call, whose late answer is ignored", async () => {
  const field = asking();
  await field.enter("9{Tab}");
  await field.enter("2{Tab}");
  field.calls[0].resolve("Only 3 left.");
  await settle();
  expect([field.calls.map(({ signal }) => signal.aborted), field.error(), field.isPending()]).toEqual([
    [true, false],
    "",
    [true, true],
  ]);
});

test("neither a draft, a refused number nor an unchanged entry is asked about", async () => {
  const field = asking({ max: 50 });
  await field.enter("99{Tab}");
  await field.enter("12");
  expect(field.asked()).toEqual([]);
  await field.user.tab();
  field.calls[0].resolve();
  await settle();
  field.update({ max: 60 });
  await field.enter("12{Enter}");
  expect([field.asked(), field.submits()]).toEqual([[12], 1]);
});

test("a held key asks once, at its end", async () => {
  const field = asking();
  await field.press("{ArrowUp>5}");
  expect(field.asked()).toEqual([]);
  await field.user.keyboard("{/ArrowUp}");
  expect(field.asked()).toEqual([6]);
});

test("an untouched entry is asked about at the submit, unless the button skips validation", async () => {
  const field = asking();
  const button = screen.getByText("Send");
  for (const formNoValidate of [true, false])
    await field.user.click(Object.assign(button, { formNoValidate }));
  expect([field.asked(), field.submits()]).toEqual([[1], 1]);
});

test("a rule that rejects says that it could not check, and the next submit tries again", async () => {
  const errors = uncaught();
  const field = asking();
  await field.enter("9{Enter}");
  field.calls[0].reject(new Error("faulty"));
  await settle();
  expect([field.submits(), field.error(), field.input.value, errors]).toEqual([
    0,
    "This number could not be checked.",
    "9",
    ["faulty"],
  ]);
  await field.user.keyboard("{Enter}");
  expect([field.asked(), field.error()]).toEqual([[9, 9], ""]);
  field.calls[1].resolve();
  await settle();
  expect(field.submits()).toBe(1);
});

test("so does one that has not answered after ten seconds", async () => {
  uncaught();
  const field = asking();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  field.form.requestSubmit();
  await vi.advanceTimersByTimeAsync(10_000);
  expect([field.submits(), field.error(), field.calls[0].signal.aborted]).toEqual([
    0,
    "This number could not be checked.",
    true,
  ]);
});

test("an edit elsewhere in the form drops the waiting submit, and the field says so", async () => {
  const field = asking();
  const note = field.form.appendChild(document.createElement("textarea"));
  await field.enter("9{Enter}");
  await field.user.type(note, "x");
  field.calls[0].resolve();
  await settle();
  expect([field.submits(), field.error()]).toEqual([0, expect.stringContaining("not sent")]);
  await field.user.click(screen.getByText("Send"));
  expect([field.submits(), field.error()]).toEqual([1, ""]);
});

test("a submit waits for every row, and a row is asked again when a field that it read changes", async () => {
  const calls = [];
  const onSubmit = vi.fn((event) => event.preventDefault());
  const validateAsync = (qty, { other }) =>
    new Promise((resolve) => calls.push([`${qty} of ${other("size").value}`, resolve]));
  const { container } = render(
    <form onSubmit={onSubmit}>
      {[0, 1].map((row) => (
        <div key={row}>
          <SpinButton
            label={`Qty ${row}`}
            name={`lines[${row}][qty]`}
            defaultValue={row + 1}
            validateAsync={validateAsync}
          />
          <SpinButton label={`Size ${row}`} name={`lines[${row}][size]`} defaultValue={row + 40} />
        </div>
      ))}
    </form>,
  );
  container.firstChild.requestSubmit();
  expect(container.textContent.match(/Checking/g)).toHaveLength(1);
  for (const [, resolve] of calls) {
    expect(onSubmit).not.toHaveBeenCalled();
    resolve();
    await settle();
  }
  await userEvent.type(screen.getByLabelText("Size 1"), "{ArrowUp}");
  expect([calls.map(([question]) => question), onSubmit.mock.calls.length]).toEqual([
    ["1 of 40", "2 of 41", "2 of 42"],
    1,
  ]);
});

test("a field that goes aborts its call", async () => {
  const field = asking();
  await field.enter("9{Tab}");
  await field.unmount();
  expect(field.calls[0].signal.aborted).toBe(true);
});
