import { screen } from "@testing-library/preact";
import userEvent from "@testing-library/user-event";
import axe from "axe-core";
import { expect, test, vi } from "vitest";
import { AXE_OPTIONS } from "../src/audit/in-page/axe-options.ts";
import { ANSWER_WAIT_MS } from "../src/field/ask.ts";
import { serve } from "../tests/support/dom.tsx";
import { dropTimersOf } from "../tests/support/endless-wait.ts";
import { STATES } from "./catalogue.tsx";

// jsdom has no layout: catalogue.browser.test.ts judges these two.
const rules = { "color-contrast": { enabled: false }, "target-size": { enabled: false } };

// Nor has it these two, which `bindScroll` watches.
class Observer {
  observe() {}
  disconnect() {}
}
vi.stubGlobal("ResizeObserver", Observer);
document.fonts = document.createElement("div");

dropTimersOf(ANSWER_WAIT_MS);

async function violationsIn(container) {
  const { violations } = await axe.run(container, { ...AXE_OPTIONS, rules });
  return violations.map(({ id }) => id);
}

async function perform({ type, press, click }, input) {
  const user = userEvent.setup({ delay: null });
  if (click) return user.click(screen.getByRole("button", { name: click }));
  input.focus();
  if (type !== undefined) await user.clear(input);
  if (type) await user.keyboard(type);
  if (press) await user.keyboard(`{${press}}`);
}

test.each(STATES)(
  "$name: axe finds nothing, as server HTML and hydrated",
  async ({ field, lang = "en", dir, act, shows, error, isPending = false }) => {
    const { container, wake } = serve(
      <div lang={lang} dir={dir}>
        {field}
      </div>,
    );
    expect(await violationsIn(container)).toEqual([]);

    wake();
    if (act) await perform(act, container.querySelector("input"));
    const input = container.querySelector("[data-enhanced] input");
    expect([input.value, container.querySelector(".spinbutton-error").textContent]).toEqual([
      shows,
      error ? expect.stringContaining(error) : "",
    ]);
    expect(!!container.querySelector("[data-pending]")).toBe(isPending);
    expect(await violationsIn(container)).toEqual([]);
  },
);

test("the audit fails on a planted fault", async () => {
  const { container } = serve(STATES[0].field);
  container.querySelector("label").remove();
  expect(await violationsIn(container)).toContain("label");
});
