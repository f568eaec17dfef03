import { act, render, screen } from "@testing-library/preact";
import userEvent from "@testing-library/user-event";
import { hydrate, render as renderInto } from "preact";
import { renderToString } from "preact-render-to-string";
import { SpinButton } from "preact-spinbutton";
import { onTestFinished, vi } from "vitest";

/** Puts a tree's server HTML in the document. `wake` hydrates it. */
export function serve(tree) {
  const container = document.body.appendChild(document.createElement("main"));
  container.innerHTML = renderToString(tree);
  onTestFinished(() => {
    renderInto(null, container);
    container.remove();
  });
  return { container, wake: (client = tree) => act(() => hydrate(client, container)) };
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
