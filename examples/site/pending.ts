// Looks after a form while it is on its way. If the post fails, the browser shows its own error page, and Back
// returns to the entries.

import "./refusal.ts";

const status = document.getElementById("pending") as HTMLElement;
const { sending = "", unsent = "" } = status.dataset;

/** The entries that are on their way. */
let sent: string | undefined;

function entries(): string {
  return JSON.stringify([...new FormData(document.forms[0])]);
}

function settle(): void {
  sent = undefined;
  if (status.textContent === sending) status.textContent = "";
}

// Unlike `submit`, these events also tell when the user stops the request. A browser without them may post twice, which
// `saved.ts` makes harmless.
window.navigation?.addEventListener("navigate", ({ formData }) => {
  if (!formData) return;
  sent = entries();
  // A change of language saves nothing.
  status.textContent = formData.has("from") ? "" : sending;
});
window.navigation?.addEventListener("navigateerror", settle);
// Back can bring the page out of the browser's cache just as it was left.
window.addEventListener("pagehide", settle);

// The answer would replace the page, and with it an edit that was made meanwhile.
for (const type of ["input", "keyup", "click", "reset"]) {
  // At once, since the page may change its address for an edit, and later, since a parent may render one.
  document.addEventListener(type, stayIfEdited, { capture: true });
  document.addEventListener(type, () => setTimeout(stayIfEdited), { capture: true });
}

function stayIfEdited(): void {
  if (sent === undefined || sent === entries()) return;
  window.stop();
  sent = undefined;
  status.textContent = unsent;
}

// A held Enter would go on to press whatever gets the focus next.
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.repeat) event.preventDefault();
});

document.addEventListener("submit", (event) => {
  if (sent === entries()) event.preventDefault();
  if (!event.defaultPrevented) keepFormInHistory(event);
});

/**
 * When a post to the page's own address fails, Chromium's error page takes the place of the form in the history.
 * A different fragment makes it another address, and the server never sees that.
 */
function keepFormInHistory({ target, submitter }: SubmitEvent): void {
  const form = target as HTMLFormElement;
  const method = submitter?.getAttribute("formmethod") ?? form.method;
  const address = new URL(submitter?.getAttribute("formaction") ?? form.action, location.href);
  if (method !== "post" || address.href !== location.href) return;
  address.hash = address.hash ? "" : "sent";
  // On the button, because Back restores no entry to a form whose own action has changed.
  submitter?.setAttribute("formaction", address.href);
}
