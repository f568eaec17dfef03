// Runs axe on fields.
import type { RunOptions } from "axe-core";
import { AXE_OPTIONS } from "../in-page/axe-options.ts";
import type { Violation } from "../in-page/checker.ts";
import { structure } from "../in-page/viewer.ts";
import type { Field } from "./field.ts";
import type { Session } from "./session.ts";
import { lookOf, opacityOf } from "./settler.ts";

/** axe compares every element with every part of its scope, so a run over many fields is slower than several runs. */
const FIELDS_PER_RUN = 40;
/** About the page's outline, which a field does not decide. */
const PAGE_RULES = ["region"];
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];
export const LAYOUT_RULES = [...COLOUR_RULES, "target-size"];

type Verdicts = Map<Field, Violation[]>;

/** The fields that look the same whether they are in view or not. */
const steady = new WeakSet<Field>();

function axeOptions({ settings, driver, scheme }: Session, only?: string[]): RunOptions {
  const off = [...PAGE_RULES, ...settings.disabledInAxe];
  if (!driver.screen) off.push(...LAYOUT_RULES);
  // The user chooses forced colours, and axe would compare the author's text colour with their background.
  if (scheme === "forced-colors") off.push(...COLOUR_RULES);
  const rules = Object.fromEntries(off.map((rule) => [rule, { enabled: false }]));
  const runOnly = only?.filter((rule) => !off.includes(rule)) ?? AXE_OPTIONS.runOnly;
  return {
    ...AXE_OPTIONS,
    runOnly,
    rules,
    elementRef: true,
    selectors: false,
    iframes: false,
    preload: false,
  };
}

async function runAxe(session: Session, fields: Field[], options: RunOptions): Promise<Verdicts> {
  const verdicts: Verdicts = new Map();
  for (let start = 0; start < fields.length; start += FIELDS_PER_RUN) {
    const batch = fields.slice(start, start + FIELDS_PER_RUN).filter(({ found }) => found.widget());
    for (const { found } of batch) found.nameParts();
    const found = await session.checker.violations(
      batch.flatMap(({ found }) => found.widget() ?? []),
      options,
    );
    for (const [index, field] of batch.entries()) verdicts.set(field, found[index] ?? []);
    await session.driver.sleep(0);
  }
  return verdicts;
}

/**
 * axe sees the fields together, so most of them are out of view, and some may be fading. A field that is faded, or
 * newly faulted for its looks, is therefore scrolled to and left to settle. If that changes it, axe runs again.
 */
async function settledVerdicts(session: Session, fields: Field[], only?: string[]): Promise<Verdicts> {
  const options = axeOptions(session, only);
  if ((options.runOnly as string[]).length === 0) return new Map();
  const verdicts = await runAxe(session, fields, options);
  if (!session.driver.screen) return verdicts;

  const isNew = (field: Field, violation: Violation) =>
    LAYOUT_RULES.includes(violation.rule) && !session.hasReported(field.info, faultOf(field, violation));
  const isDoubtful = (field: Field) =>
    (opacityOf(field.found) !== 1 && !steady.has(field)) ||
    verdicts.get(field)?.some((violation) => isNew(field, violation));
  const looks = new Map(fields.filter(isDoubtful).map((field) => [field, lookOf(field.found)]));
  const time = session.driver.now();
  for (const [field, look] of looks) {
    if (!(await session.settler.settle(field.found, look, time))) steady.add(field);
    else verdicts.set(field, (await runAxe(session, [field], axeOptions(session))).get(field) ?? []);
  }
  return verdicts;
}

function faultOf({ found }: Field, { rule, part, help, detail, helpUrl, tags }: Violation) {
  const element = found.nameOf(part);
  return {
    rule,
    severity: "error" as const,
    message: `${help} (${element}).${detail && ` ${detail}`}`,
    element,
    summary: help,
    fix: `See ${helpUrl}`,
    wcag: tags.flatMap((tag) => /^wcag(\d)(\d)(\d+)$/.exec(tag)?.slice(1).join(".") ?? []),
  };
}

async function report(session: Session, verdicts: Verdicts): Promise<void> {
  for (const [field, violations] of verdicts) {
    for (const violation of violations) await session.report(field, faultOf(field, violation));
  }
}

/** Runs axe in the current colour scheme. */
export async function inspectOnce(field: Field): Promise<void> {
  await report(field.session, await settledVerdicts(field.session, [field]));
}

/** Runs axe in every colour scheme. Where a scheme changes only a field's colours, only their rules run again. */
export async function inspect(session: Session, fields: Field[]): Promise<void> {
  if (fields.length === 0) return;
  for (const { info } of fields) session.log.reached(info.id, session.state);
  const structureOf = ({ found }: Field) => {
    const widget = found.widget();
    return widget && structure(widget);
  };
  const inLight = await settledVerdicts(session, fields);
  const structures = new Map(session.driver.screen ? fields.map((field) => [field, structureOf(field)]) : []);

  await session.inEachScheme(async () => {
    if (session.scheme === "light") return report(session, inLight);
    const recoloured = fields.filter((field) => structureOf(field) === structures.get(field));
    const rebuilt = fields.filter((field) => !recoloured.includes(field));
    const lasting = (field: Field) => inLight.get(field)?.filter(({ rule }) => !COLOUR_RULES.includes(rule));
    await report(session, new Map(recoloured.map((field) => [field, lasting(field) ?? []])));
    await report(session, await settledVerdicts(session, recoloured, COLOUR_RULES));
    await report(session, await settledVerdicts(session, rebuilt));
  });
}
