import { registerCodec, registerRule } from "./field/register.ts";
import { enhance } from "./hosts/html/enhance.ts";
import { keepFocusInSwaps } from "./hosts/html/htmx.ts";
import { watch } from "./hosts/html/watch.ts";

if (typeof document !== "undefined") {
  // A page without a bundler has no other way to reach these.
  Object.assign(globalThis, { spinButton: { enhance, registerCodec, registerRule } });
  keepFocusInSwaps();
  // While the page is being parsed, a field's root may not have its children yet.
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", watch);
  else watch();
}
