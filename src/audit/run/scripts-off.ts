// The state "scripts-off", in a second load of the page.
import type { FieldInfo, Found } from "../in-page/finder.ts";
import { inspect } from "./inspect.ts";
import { enabledRules, verdictOf, watchedField } from "./judge.ts";
import type { Session } from "./session.ts";

/** What the audit with scripts hands on. */
export interface Audited {
  fields: { info: FieldInfo; isLocked: boolean }[];
  /** Also those left out of the audit, so that repeated names pair up in order. */
  everyField: FieldInfo[];
}

/** Pairs the id of each field with its counterpart among the controls. The elements' own ids play no part. */
function pairUp(fields: FieldInfo[], controls: Found[]): Map<number, Found> {
  const pairs = new Map<number, Found>();
  const free = new Set(controls);
  const clues = [["name", "label"], ["name"], ["label"], ["selector"], ["path"]] as const;
  for (const keys of clues) {
    for (const field of fields.filter((field) => !pairs.has(field.id) && field[keys[0]] !== "")) {
      const twin = [...free].find(
        ({ info }) => info.frame === field.frame && keys.every((key) => info[key] === field[key]),
      );
      if (!twin) continue;
      // Whatever has moved into a missing field's place is not that field.
      const { name, label } = twin.info;
      if (keys[0] === "path" && name !== field.name && name && label) continue;
      pairs.set(field.id, twin);
      free.delete(twin);
    }
  }
  return pairs;
}

export async function auditWithoutScripts(
  session: Session,
  controls: Found[],
  audited: Audited,
): Promise<void> {
  session.state = "scripts-off";
  const pairs = pairUp(audited.everyField, controls);
  const twins = audited.fields.map(({ info }) => {
    const found = pairs.get(info.id);
    return found && watchedField(session, found, info);
  });
  await inspect(
    session,
    twins.filter((twin) => twin !== undefined),
  );
  for (const [index, { info, isLocked }] of audited.fields.entries()) {
    const twin = twins[index];
    session.log.progress(session.state, index, twins.length);
    for (const rule of twin && isLocked ? [] : enabledRules(session)) {
      await rule.withoutScripts?.(twin, verdictOf(rule, session, { found: twin?.found, info }));
    }
  }
}
