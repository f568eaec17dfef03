import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Entry, SpinButton, type SpinButtonResult } from "preact-spinbutton";
import { readSpinButton } from "preact-spinbutton/ssr";
import type { Demo } from "./demo.ts";

const SEATS = { name: "seats", label: "Seats", min: 1, max: 50, step: 1, required: true };
const MIN_PASSWORD_LENGTH = 12;
const TAKEN_EMAIL = "taken@example.com";

type TextField = "name" | "email" | "password";

/** A refused post. The password is never sent back. */
interface Refusal {
  name?: string;
  email?: string;
  seats?: SpinButtonResult;
  errors?: Record<TextField, string | undefined>;
}

function SignUp({ name, email, seats, errors }: Refusal): VNode {
  const [changed, setChanged] = useState<TextField[]>([]);
  // The server's error is about the text that it was sent. Typing can replace that text, and so can Back.
  const checked = (field: TextField) => ({
    name: field,
    error: changed.includes(field) ? undefined : errors?.[field],
    onChange: () => setChanged((before) => [...before, field]),
  });
  return (
    <form method="post" class="stack panel sign-up">
      <Entry {...checked("name")} label="Name" purpose="name" required defaultValue={name} />
      <Entry {...checked("email")} label="Email" purpose="email" required clearable defaultValue={email} />
      <Entry
        {...checked("password")}
        label="Password"
        purpose="new-password"
        description={`At least ${MIN_PASSWORD_LENGTH} characters.`}
        required
        minLength={MIN_PASSWORD_LENGTH}
      />
      <SpinButton {...SEATS} defaultValue={1} result={seats} />
      <button type="submit">Sign up</button>
    </form>
  );
}

function emailError(email: string): string | undefined {
  // It names the address, because without scripts the message stays when the text changes.
  if (email.toLowerCase() === TAKEN_EMAIL) return `${email} already has an account.`;
  return /^[^@\s]+@[^@\s]+$/.test(email) ? undefined : "Enter an address such as name@example.com.";
}

export const signUp: Demo<Refusal> = {
  title: "Sign-up form",
  summary: `Text fields in the spin button's shell. Nothing is stored. Try ${TAKEN_EMAIL} to see the server's error.`,
  Component: SignUp,
  receive(form) {
    const name = form.get("name")?.trim() ?? "";
    const email = form.get("email")?.trim() ?? "";
    const seats = readSpinButton(form, SEATS);
    const isLongEnough = (form.get("password") ?? "").length >= MIN_PASSWORD_LENGTH;
    const errors = {
      name: name ? undefined : "Enter your name.",
      email: emailError(email),
      password: isLongEnough ? undefined : `Use at least ${MIN_PASSWORD_LENGTH} characters.`,
    };
    return seats.ok && !Object.values(errors).some(Boolean)
      ? { receipt: `Welcome, ${name}. Seats for ${email}: ${seats.exact}.`, fields: [SEATS] }
      : { props: { name, email, seats, errors }, isRefused: true };
  },
};
