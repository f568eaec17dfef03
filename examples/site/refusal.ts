// An enhanced field shows its own message, which the browser's bubble would cover with the same words. The bubble also
// focuses the first refused field and has its message spoken, so both are done here.

const speech = document.getElementById("refusal") as HTMLElement;

document.addEventListener(
  "invalid",
  (event) => {
    const input = event.target as HTMLInputElement;
    const first = input.form?.querySelector("input:invalid:not([aria-hidden])");
    // For a native input, the bubble is the only message.
    if (!first?.closest("[data-enhanced]")) return;
    event.preventDefault();
    if (input !== first) return;
    if (input === document.activeElement) speech.textContent = input.validationMessage;
    else input.focus();
  },
  { capture: true },
);

document.addEventListener("input", () => speech.replaceChildren());

export {};
