import userEvent from "@testing-library/user-event";
import { SpinButton } from "preact-spinbutton";
import { expect, test, vi } from "vitest";
import { screen } from "#framework";
import { serve } from "../support/dom.tsx";

test("takes the locale from the nearest lang, and keeps the server's ids", () => {
  const { container, wake } = serve(
    <div lang="de_DE">
      <SpinButton label="Preis" description="Netto" name="n" defaultValue="1234.5" />
    </div>,
  );
  const native = container.querySelector("input");
  const { id } = native;
  wake();
  const input = screen.getByRole("spinbutton", { name: "Preis", description: "Netto" });
  expect([input.id, input.type, input.value, input.name]).toEqual([id, "text", "1.234,5", ""]);
  expect([native.type, native.value, native.style.display, native.hasAttribute("role")]).toEqual([
    "number",
    "1234.5",
    "none",
    false,
  ]);
});

test.each([{ defaultValue: 5 }, { value: 5 }])("reports an edit made before the script under %j", (props) => {
  const onChange = vi.fn();
  const { container, wake } = serve(<SpinButton label="Amount" onChange={onChange} {...props} />);
  container.querySelector("input").value = "4.2e1";
  wake();
  expect(onChange.mock.calls).toEqual([[42, { exact: "42", reason: "input" }]]);
});

test("a focused field stays native and current, unclamped, until it is left", async () => {
  const { container, wake } = serve(<SpinButton label="Amount" min={10} outOfRange="clamp" />);
  const native = container.querySelector("input");
  await userEvent.type(native, "1");
  wake();
  await userEvent.keyboard("25");
  expect([screen.getByRole("spinbutton"), native.getAttribute("aria-valuenow")]).toEqual([native, "125"]);
  await userEvent.tab();
  expect([screen.getByRole("spinbutton").type, screen.getByRole("spinbutton").value]).toEqual([
    "text",
    "125",
  ]);
});

test("an id that equals the name does not hide the value from form.elements", () => {
  const { container, wake } = serve(
    <form lang="de">
      <SpinButton label="Preis" id="price" name="price" defaultValue="1.5" />
    </form>,
  );
  wake();
  expect([container.firstChild.elements.price.value, screen.getByLabelText("Preis").value]).toEqual([
    "1.5",
    "1,5",
  ]);
});

test("where there is no viewport, as here, no field of a long table waits", () => {
  const rows = Array.from({ length: 60 }, (_, index) => (
    <SpinButton key={`row ${index + 1}`} aria-label="Amount" defaultValue={1} />
  ));
  const { container, wake } = serve(<div>{rows}</div>);
  wake();
  expect(container.querySelectorAll("[data-enhanced]")).toHaveLength(60);
});

test("the text fallback without a locale reads early typing in the page's lang", () => {
  const { container, wake } = serve(
    <form lang="de">
      <SpinButton label="Amount" name="n" fallback="text" />
    </form>,
  );
  container.querySelector("input").value = "1,234";
  wake();
  expect([screen.getByRole("spinbutton").value, container.firstChild.elements.n.value]).toEqual([
    "1,234",
    "01.234",
  ]);
});

test("a custom validity that the page set before the script stays", () => {
  const { container, wake } = serve(<SpinButton label="Amount" defaultValue={1} />);
  container.querySelector("input").setCustomValidity("Taken.");
  wake();
  expect(screen.getByRole("spinbutton").validationMessage).toBe("Taken.");
});
