// The pages behind the files in this folder. Commit 0d9ee21 wrote those that end in 1, and f8ba9c3, with --strict,
// those that end in 2. It also made baseline-1-updated.json, by updating baseline-1.json from /post?step=2 alone.
import { counter } from "../counters.ts";
import { pageOf } from "../widgets.ts";

export const PATHS = ["/app?page=cart", "/post?step=1"];

export function savedPages({ unnamedButtons = 1, isLabelled = false } = {}) {
  const buttons = [0, 1].map(
    (index) => `<button type="button" ${index < unnamedButtons ? "" : 'aria-label="Help"'}></button>`,
  );
  return {
    "/app": pageOf(`
      <p><input type="number" name="a" readonly ${isLabelled ? 'aria-label="A"' : ""}></p>
      <p><label style="color: #bbb">Depth <span aria-hidden="true">*</span><input type="number" readonly></label></p>
      <p><input type="number" name="c" aria-label="C" readonly>${buttons.join("")}</p>`),
    "/post": pageOf(
      counter("stale", {
        input: 'value="20"',
        buttons: '<input type="number" hidden name="stale" value="20">',
      }) + counter("lost", { input: 'name="lost" value="20" form="gone"', buttons: "" }),
    ),
  };
}
