import type { VNode } from "preact";
import { Entry, SpinButton, type SpinButtonResult } from "preact-spinbutton";
import { readForm } from "preact-spinbutton/read";
import type { Demo, Keyed } from "./demo.ts";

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

function SignUp({ name, email, seats, errors, formKey }: Refusal & Keyed): VNode {
  return (
    <form method="post" class="stack panel sign-up">
      <input type="hidden" name="key" value={formKey} />
      <Entry name="name" label="Name" purpose="name" required defaultValue={name} error={errors?.name} />
      <Entry
        name="email"
        label="Email"
        purpose="email"
        required
        clearable
        defaultValue={email}
        error={errors?.email}
      />
      <Entry
        name="password"
        label="Password"
        purpose="new-password"
        description={`At least ${MIN_PASSWORD_LENGTH} characters.`}
        required
        minLength={MIN_PASSWORD_LENGTH}
        error={errors?.password}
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
  summary: `Text fields in the spin button's shell. Your entries are not stored. Try ${TAKEN_EMAIL} to see the server's error.`,
  Component: SignUp,
  receive(form) {
    const name = form.get("name")?.trim() ?? "";
    const email = form.get("email")?.trim() ?? "";
    const fields = { seats: SEATS };
    const { ok, values, results } = readForm(form, fields);
    const isLongEnough = (form.get("password") ?? "").length >= MIN_PASSWORD_LENGTH;
    const errors = {
      name: name ? undefined : "Enter your name.",
      email: emailError(email),
      password: isLongEnough ? undefined : `Use at least ${MIN_PASSWORD_LENGTH} characters.`,
    };
    if (ok && !Object.values(errors).some(Boolean)) {
      return { receipt: `Welcome, ${name}. Seats for ${email}: ${values.seats.exact}.`, fields, values };
    }
    errors.password ??= "Type your password again. For your safety, it was not sent back.";
    return { props: { name, email, seats: results.seats, errors }, isRefused: true };
  },
};
