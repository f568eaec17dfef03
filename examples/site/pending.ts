// Says that a form is on its way. If the post fails, the browser shows its own error page, and Back
// returns to the entries.

const status = document.getElementById("pending") as HTMLElement;

function setPending(isPending: boolean): void {
  status.textContent = isPending ? (status.dataset.text ?? "") : "";
}

// Unlike `submit`, these events also tell when the user stops the request.
window.navigation?.addEventListener("navigate", ({ formData }) => setPending(formData !== null));
window.navigation?.addEventListener("navigateerror", () => setPending(false));
// Back can bring the page out of the browser's cache just as it was left.
window.addEventListener("pagehide", () => setPending(false));

// When a post to the page's own address fails, Chromium's error page takes the place of the form in the history.
// A different fragment makes it another address, and the server never sees that.
document.addEventListener("submit", ({ target, submitter, defaultPrevented }) => {
  const form = target as HTMLFormElement;
  const method = submitter?.getAttribute("formmethod") ?? form.method;
  if (defaultPrevented || method !== "post" || form.action !== location.href) return;
  const address = new URL(form.action);
  address.hash = address.hash ? "" : "sent";
  // On the button, because Back restores no entry to a form whose own action has changed.
  submitter?.setAttribute("formaction", address.href);
});

export {};
