import { options } from "preact";
import { expect, onTestFinished, test, vi } from "vitest";
import { setup } from "../support/dom.tsx";

test("equal props render nothing, and their new callbacks are the ones called", async () => {
  const onChange = vi.fn();
  const field = setup({ format: { useGrouping: false }, defaultValue: 1 });
  const diffed = vi.spyOn(options, "diffed");
  onTestFinished(() => diffed.mockRestore());
  field.update({ format: { useGrouping: false }, onChange });
  expect(diffed.mock.calls.map(([{ type }]) => type)).not.toContain("input");
  await field.press("{ArrowUp}");
  expect(onChange).toHaveBeenCalledOnce();
});
