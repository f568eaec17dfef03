import { posted } from "../in-page/reader.ts";
import { type Field, quote } from "../run/field.ts";
import type { Rule } from "./rule.ts";

/** Types another digit over the field's first text, and returns that digit. */
export async function edit(twin: Field): Promise<string> {
  const digit = twin.initial.text === "7" ? "3" : "7";
  if (twin.read().text !== digit && (await twin.tryFocus()).hasFocus) await twin.type(digit);
  await twin.leave();
  return digit;
}

export const noJsFallback: Rule = {
  id: "no-js-fallback",
  severity: "error",
  wcag: [],
  summary: "With scripts off the field is there, and the form posts what is typed into it",
  fix: "Render a named, editable input on the server, and enhance it afterwards.",
  async withoutScripts(twin, { fail, skip }) {
    const failWith = (problem: string) => fail(`With scripts off, ${problem}.`);
    if (!twin) return failWith("the field is missing");
    if (twin.initial.lock) return failWith(`the field is ${twin.initial.lock}`);
    if (twin.initial.control === "choice") return;
    const before = posted(twin.widget).entries;
    const digit = await edit(twin);
    if (twin.read().text !== digit) return failWith("the field cannot be edited");

    const { hasForm, entries } = posted(twin.widget);
    if (!hasForm && entries.length === 0) return skip("the field has no name and no form");
    if (entries.some(([, value], index) => value === digit && before[index]?.[1] !== digit)) return;
    const instead = entries.find(([name]) => name === twin.info.name);
    await failWith(
      `${digit} was typed but the form would post ${instead ? quote(instead[1]) : "nothing for the field"}`,
    );
  },
};
