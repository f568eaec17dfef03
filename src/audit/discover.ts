import { Field } from "./field.ts";
import type { FieldInfo } from "./in-page/finder.ts";
import { EVERY_RULE } from "./recorder.ts";
import type { Session } from "./session.ts";
import { sweep } from "./sweep.ts";

export interface Discovery {
  /** The fields to audit. */
  fields: Field[];
  /** Also those that an option leaves out. */
  everyField: FieldInfo[];
  /** Lists what the audit did not look at. It may scroll the page, so it comes after the audit. */
  listUnexamined(): Promise<void>;
}

/** Finds the fields to audit. Having none is an error unless it is allowed, since such an audit could not fail. */
export async function discover(session: Session): Promise<Discovery> {
  const { driver, recorder, settings } = session;
  const { sample, allowEmpty, strict } = settings;
  const bad = await driver.probe.badSelector();
  if (bad !== undefined) throw new SyntaxError(`"${bad}" is not a CSS selector.`);

  // A field that had focus when its script arrived may be waiting for this to take its final form.
  await driver.probe.blur();
  await driver.nextFrame();
  const atFirst = await driver.probe.find();
  const onScrolling = async () =>
    (await sweep(session)).filter(({ id }) => !atFirst.some((info) => info.id === id));
  const everyField = strict ? [...atFirst, ...(await onScrolling())] : atFirst;
  for (const info of everyField) recorder.sighted(info);
  const wanted = everyField.filter(({ isWanted, frame }) => isWanted && (strict || !frame));

  const outOfReach = await driver.probe.outOfReach();
  const hiddenCount = outOfReach.filter(({ isWanted }) => isWanted).length;
  const hidden = hiddenCount > 0 ? `Hidden, inert or behind a dialog, and so left out: ${hiddenCount}.` : "";

  async function listUnexamined(): Promise<void> {
    const late = strict ? [] : await onScrolling();
    for (const info of [...late, ...outOfReach]) recorder.sighted(info);
    for (const info of [...atFirst, ...late].filter((info) => info.isWanted && !wanted.includes(info))) {
      const place = info.frame ? "is in a frame" : "appears later or on scrolling";
      recorder.couldNotJudge(EVERY_RULE, `the field ${place}, and only --strict audits those`, info);
    }
    for (const frame of await driver.probe.closedFrames()) {
      const reason = frame.isLoaded ? "the frame has another origin" : "the frame did not load";
      recorder.couldNotJudge(EVERY_RULE, `${reason}; audit its own address if it holds a spin button`, frame);
    }
  }

  if (wanted.length === 0 && !allowEmpty) {
    await listUnexamined();
    throw new Error(`${describeNothingFound(session)} ${hidden}`.trim());
  }
  if (hidden) recorder.note(hidden);
  const chosen = firstOfEachKind(wanted, sample);
  if (chosen.length < wanted.length) recorder.note(`Sampled ${chosen.length} of ${wanted.length} fields.`);
  return { fields: await meet(session, chosen), everyField, listUnexamined };
}

function describeNothingFound({ recorder, settings }: Session): string {
  const isFiltered = settings.include.length + settings.exclude.length > 0;
  const needsStrict = recorder
    .report()
    .notJudged.some(({ rule, reason }) => rule === EVERY_RULE && /--strict/.test(reason));
  return [
    `No spin button found${isFiltered ? " that the include and exclude selectors let through" : ""}.`,
    ...(needsStrict ? ["There are some in frames or further down, which --strict audits."] : []),
  ].join(" ");
}

/** Scrolls to each field, lets it settle, and takes its first reading. */
async function meet(session: Session, chosen: FieldInfo[]): Promise<Field[]> {
  const fields: Field[] = [];
  for (const info of chosen) {
    await session.settler.arrive(info.id);
    const reading = await session.driver.probe.read(info.id);
    if (!reading) throw new Error(`The field ${info.selector} left the page before it could be audited.`);
    session.recorder.addField(info);
    fields.push(new Field(session, info.id, info, reading));
  }
  return fields;
}

function firstOfEachKind(fields: FieldInfo[], limit: number): FieldInfo[] {
  const counts = new Map<string, number>();
  return fields.filter(({ kind }) => {
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return count <= limit;
  });
}
