import { posted, type Reading } from "../in-page/reader.ts";
import { type Field, quote } from "../run/field.ts";
import { makeRoom, stepAnyWay } from "../run/travel.ts";
import type { Rule, Verdict } from "./rule.ts";

/** Leaves the field, since some write their hidden input only then. */
async function checkHiddenInput(field: Field, { fail }: Verdict, before: Reading): Promise<void> {
  const isStale = (reading: Reading) =>
    reading.carried !== null &&
    reading.carried === before.carried &&
    !Object.is(field.valueOf(reading), field.valueOf(before)) &&
    !reading.isInvalid;
  await field.leave();
  const reading = await field.until((later) => !isStale(later));
  if (!isStale(reading)) return;
  await fail(
    `The field shows ${quote(reading.text)}, but its hidden input still holds ${quote(reading.carried)}.`,
  );
}

async function checkForm(field: Field, { fail, skip }: Verdict): Promise<void> {
  const { lock } = field.read();
  const { name, hasForm } = posted(field.widget);
  if (lock === "disabled") return;
  if (!name || !hasForm) return skip(`the field has no ${name ? "form" : "name"}`);
  const values = () => posted(field.widget).entries.flatMap(([key, value]) => (key === name ? [value] : []));

  const canStep = field.canStep && !lock;
  const start = canStep ? await makeRoom(field) : field.read();
  const before = values().join(", ");
  const hasMoved = canStep && (await stepAnyWay(field));
  await field.leave();
  const findProblem = ({ text }: Reading) => {
    const now = values();
    if (now.length === 0) return text !== "" && "nothing";
    if (text !== "" && !start.isInvalid && now.every((value) => value === "")) return "an empty value";
    return hasMoved && now.join(", ") === before && `${quote(before)} as before a step`;
  };
  const reading = await field.until((later) => !findProblem(later));
  const problem = findProblem(reading);
  if (problem)
    await fail(
      `The field shows ${quote(reading.text)}, but under ${quote(name)} its form would post ${problem}.`,
    );
}

export const valuePosted: Rule = {
  id: "value-posted",
  severity: "error",
  wcag: [],
  summary: "The form posts a named field's value, and follows each step",
  fix: "Write each new value to an enabled, named input that belongs to the form, or call setFormValue.",
  checks: {
    async stepped(field, verdict) {
      const before = field.read();
      if (before.carried === null || !field.canStep) return;
      if (await stepAnyWay(field)) await checkHiddenInput(field, verdict, before);
    },
  },
  strictChecks: { stepped: checkForm },
  watches: { click: (field, verdict, { before }) => checkHiddenInput(field, verdict, before) },
};
