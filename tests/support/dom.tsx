import userEvent from "@testing-library/user-event";
import { SpinButton } from "preact-spinbutton";
import { onTestFinished, vi } from "vitest";
import { hydrate, render, renderToString, screen } from "#framework";

/** Puts a tree's server HTML in the document. `wake` hydrates it. */
export function serve(tree) {
  const container = document.body.appendChild(document.createElement("main"));
  container.innerHTML = renderToString(tree);
  let unmount: (() => unknown) | undefined;
  onTestFinished(async () => {
    await unmount?.();
    container.remove();
  });
  function wake(client = tree) {
    unmount = hydrate(client, container);
  }
  return { container, wake };
}

/** The messages of the errors that reach `window.onerror`. */
export function uncaught() {
  const messages = [];
  const listener = (event) => {
    event.preventDefault();
    messages.push(event.message);
  };
  addEventListener("error", listener);
  onTestFinished(() => removeEventListener("error", listener));
  return messages;
}

/** A field named "n" in a form, with the things that a user or a server can see of it. */
export function setup(props = {}, Field = SpinButton) {
  const [onChange, onDraft, onSubmit] = [vi.fn(), vi.fn(), vi.fn((event) => event.preventDefault())];
  const tree = (more) => (
    <form lang="en" onSubmit={onSubmit}>
      <Field label="Amount" name="n" onChange={onChange} onDraft={onDraft} {...props} {...more} />
      <button type="submit">Send</button>
    </form>
  );
  const { container, rerender, unmount } = render(tree());
  const form = container.querySelector("form");
  const input = form.querySelector("input");
  const user = userEvent.setup({ delay: null });
  return {
    form,
    input,
    user,
    unmount,
    onChange,
    onDraft,
    onSubmit,
    update: (more) => rerender(tree(more)),
    button: (name) => screen.getByRole("button", { name: `${name} Amount` }),
    posted: () => new FormData(form).get("n"),
    changes: () => onChange.mock.calls.map(([, { exact }]) => exact),
    error: () => form.querySelector(".spinbutton-error").textContent.replace("Amount: ", ""),
    /** Types over the text, as user-event spells keys. */
    async enter(keys) {
      await user.clear(input);
      if (keys) await user.keyboard(keys);
    },
    async press(keys) {
      input.focus();
      await user.keyboard(keys);
    },
  };
}
