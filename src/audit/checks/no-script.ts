import { Field, faultOf, quote } from "../field.ts";
import type { FieldInfo } from "../in-page/finder.ts";
import { toNumber } from "../numbers.ts";
import type { Recorder } from "../recorder.ts";
import type { Session } from "../session.ts";

const SCRIPTS_OFF_RULES = ["no-js-fallback", "static-value-now"];
/** The id of no field. */
const GONE = -1;

/** Pairs each field with its counterpart among the controls of the page without scripts. Ids play no part. */
function pairUp(fields: FieldInfo[], controls: FieldInfo[]): Map<FieldInfo, FieldInfo> {
  const pairs = new Map<FieldInfo, FieldInfo>();
  const free = new Set(controls);
  const clues = [["name", "label"], ["name"], ["label"], ["selector"], ["path"]] as const;
  for (const keys of clues) {
    for (const field of fields.filter((field) => !pairs.has(field) && field[keys[0]] !== "")) {
      const twin = [...free].find(
        (control) => control.frame === field.frame && keys.every((key) => control[key] === field[key]),
      );
      // Whatever has moved into a missing field's place is not that field.
      if (!twin || (keys[0] === "path" && twin.name !== field.name && twin.name && twin.label)) continue;
      pairs.set(field, twin);
      free.delete(twin);
    }
  }
  return pairs;
}

async function checkEdit(twin: Field): Promise<void> {
  const { initial, session } = twin;
  const fail = (problem: string) => twin.fail("no-js-fallback", `With scripts off, ${problem}.`);
  const posted = async () => (await session.driver.probe.posted(twin.id)) ?? { hasForm: false, entries: [] };
  if (initial.lock) return fail(`the field is ${initial.lock}`);
  if (initial.control === "choice") return;
  const before = await posted();
  const edit = initial.text === "7" ? "3" : "7";
  const hasTyped = (await twin.tryFocus()).hasFocus && (await twin.type(edit));
  const reading = await twin.leave();
  if (!hasTyped || reading?.text !== edit) return fail("the field cannot be edited");

  const { hasForm, entries } = await posted();
  const isPosted = entries.some(([, value], index) => value === edit && before.entries[index]?.[1] !== edit);
  if (!hasForm && entries.length === 0)
    twin.cannotJudge("no-js-fallback", "the field has no name and no form");
  else if (!isPosted) {
    const instead = entries.find(([name]) => name === twin.info.name);
    await fail(
      `${edit} was typed but the form would post ${instead ? quote(instead[1]) : "nothing for the field"}`,
    );
  }
  if (reading.valueNow !== null && toNumber(reading.valueNow) !== Number(edit)) {
    const message = `With scripts off, aria-valuenow stays ${quote(reading.valueNow)} after ${edit} is typed.`;
    await twin.fail("static-value-now", message);
  }
}

/**
 * The state "scripts-off". `session` drives the page loaded without scripts.
 * `everyField` includes those left out of the audit, so that repeated names pair up in order.
 */
export async function auditWithoutScripts(
  session: Session,
  fields: Field[],
  everyField: FieldInfo[],
): Promise<void> {
  const { probe } = session.driver;
  session.state = "scripts-off";
  const pairs = pairUp(everyField, await probe.findControls());
  const twins: Field[] = [];
  const editable: Field[] = [];
  for (const { info, initial } of fields) {
    const id = pairs.get(info)?.id ?? GONE;
    if (id !== GONE) await session.settler.show(id);
    const reading = await probe.read(id);
    if (!reading) {
      await session.report(
        { id, info },
        faultOf("no-js-fallback", "With scripts off, the field is missing."),
      );
      continue;
    }
    const twin = new Field(session, id, info, reading);
    twins.push(twin);
    if (!initial.lock) editable.push(twin);
  }
  await session.inspect(twins);
  for (const [index, twin] of editable.entries()) {
    session.observer.onProgress?.(session.state, index, editable.length);
    await checkEdit(twin);
  }
}

export function skipScriptsOff(recorder: Recorder, reason: string, info?: FieldInfo): void {
  for (const rule of SCRIPTS_OFF_RULES) recorder.couldNotJudge(rule, reason, info);
}
