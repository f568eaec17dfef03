import { readForm } from "preact-spinbutton/read";
import * as v from "valibot";
import * as z from "zod";

const [NO_DATE, NO_ROOM] = ["Enter the date of arrival", "Choose a room"];
export const zod = z.object({ arrival: z.iso.date(NO_DATE), room: z.enum(["single", "double"], NO_ROOM) });

// Valibot's isoDate passes 31 February. The object's message is for a missing key, such as unchosen radio buttons.
const isRealDate = (date: string) => new Date(date).toJSON()?.startsWith(date);
const arrival = v.pipe(v.string(NO_DATE), v.isoDate(NO_DATE), v.check(isRealDate, NO_DATE));
export const valibot = v.object({ arrival, room: v.picklist(["single", "double"], NO_ROOM) }, (issue) =>
  v.getDotPath(issue) === "room" ? NO_ROOM : NO_DATE,
);

/** Each control's `id` is its name plus `-field`. In a group of radio buttons, the first has that id. */
export async function readStay(body: FormData, schema: typeof zod | typeof valibot) {
  const numbers = readForm(body, { guests: { id: "guests-field", min: 1, max: 8, step: 1, required: true } });
  const others = await schema["~standard"].validate(Object.fromEntries(body));
  if (numbers.ok && !others.issues) return { stay: { ...others.value, guests: numbers.values.guests.value } };

  const issues = (others.issues ?? []).map(({ message, path: [at] = [] }) => ({
    id: `${String(typeof at === "object" ? at.key : at)}-field`,
    message,
  }));
  const all = [...numbers.errors, ...issues];
  const errors = ["arrival", "guests", "room"].flatMap(
    (name) => all.find(({ id }) => id === `${name}-field`) ?? [],
  );
  return { errors, results: numbers.results };
}
