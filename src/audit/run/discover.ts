// Finds the fields to audit.
import type { Finder, Found } from "../in-page/finder.ts";
import { blur } from "../in-page/focus.ts";
import { EVERY_RULE } from "../report/report.ts";
import type { Session } from "./session.ts";
import { sweep } from "./sweep.ts";

export interface Discovery {
  /** The fields to audit. */
  chosen: Found[];
  /** Also those that an option leaves out. */
  everyField: Found[];
  /** Lists what the audit did not look at. It may scroll the page, so it comes after the audit. */
  listUnexamined(): Promise<unknown>;
}

function firstOfEachKind(fields: Found[], limit: number): Found[] {
  const counts = new Map<string, number>();
  return fields.filter(({ kind }) => {
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return count <= limit;
  });
}

/** Having no field is an error unless it is allowed, since such an audit could not fail. */
export async function discover(session: Session, finder: Finder): Promise<Discovery> {
  const { driver, log, settings } = session;
  const { sample, allowEmpty, strict, include, exclude } = settings;
  // A field that had focus when its script arrived may be waiting for this to take its final form.
  blur();
  await driver.nextFrame();
  const atFirst = finder.find();
  const onScrolling = async () => (await sweep(session, finder)).filter((found) => !atFirst.includes(found));
  const everyField = strict ? [...atFirst, ...(await onScrolling())] : atFirst;
  for (const { info } of everyField) log.sighted(info);
  const wanted = everyField.filter(({ isWanted, info }) => isWanted && (strict || !info.frame));

  const outOfReach = finder.outOfReach();
  const hiddenCount = outOfReach.filter(({ isWanted }) => isWanted).length;
  const hidden = hiddenCount > 0 && `Hidden, inert or behind a dialog, and so left out: ${hiddenCount}.`;

  /** True if strict mode would have audited more fields. */
  async function listUnexamined(): Promise<boolean> {
    const late = strict ? [] : await onScrolling();
    for (const { info } of [...late, ...outOfReach]) log.sighted(info);
    const missed = [...atFirst, ...late].filter((found) => found.isWanted && !wanted.includes(found));
    for (const { info } of missed) {
      const place = info.frame ? "is in a frame" : "appears later or on scrolling";
      log.couldNotJudge(EVERY_RULE, `the field ${place}, and strict mode is off`, info.selector);
    }
    for (const { selector, isLoaded } of finder.closedFrames()) {
      const reason = isLoaded ? "the frame has another origin" : "the frame did not load";
      log.couldNotJudge(EVERY_RULE, `${reason}; audit its own address if it holds a spin button`, selector);
    }
    return missed.length > 0;
  }

  if (wanted.length === 0 && !allowEmpty) {
    const isFiltered = include.length + exclude.length > 0;
    const sentences = [
      `No spin button found${isFiltered ? " that the include and exclude selectors let through" : ""}.`,
      (await listUnexamined()) && "There are some in frames or further down, which --no-strict leaves out.",
      hidden,
    ];
    throw new Error(sentences.filter(Boolean).join(" "));
  }
  if (hidden) log.note(hidden);
  const chosen = firstOfEachKind(wanted, sample ?? Infinity);
  if (chosen.length < wanted.length) log.note(`Sampled ${chosen.length} of ${wanted.length} fields.`);
  return { chosen, everyField, listUnexamined };
}
