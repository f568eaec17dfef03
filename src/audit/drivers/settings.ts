import type { AuditOptions } from "../report/report.ts";
import { RULE_LIST } from "./page-code.ts";
import { importPeer } from "./peers.ts";

const DEFAULT_TIMEOUT_MS = 30_000;

export type Settings = Awaited<ReturnType<typeof resolveSettings>>;

/** Checks the options and fills in their defaults. */
export async function resolveSettings(options: AuditOptions, { wantsPictures = false } = {}) {
  const {
    sample,
    timeout = DEFAULT_TIMEOUT_MS,
    allowEmpty = false,
    allowWrites = false,
    strict = true,
  } = options;
  const { default: axe } = await importPeer("axe-core", () => import("axe-core"));
  const ownRules = RULE_LIST.map(({ id }) => id);
  const axeRules = axe.getRules().map(({ ruleId }) => ruleId);
  const disable = listOf(options.disable);
  const unknown = disable.find((rule) => ![...ownRules, ...axeRules].includes(rule));
  if (unknown !== undefined) {
    throw new RangeError(
      `Cannot disable "${unknown}". Name a rule of axe, or one of: ${ownRules.join(", ")}.`,
    );
  }
  if (sample !== undefined && !(sample >= 1 && Math.floor(sample) === sample)) {
    throw new RangeError(`sample must be a whole number from 1 up, not ${sample}.`);
  }
  if (!(timeout > 0 && timeout < 2 ** 31)) {
    throw new RangeError(`timeout must be a positive number of milliseconds, not ${timeout}.`);
  }
  return {
    include: listOf(options.include),
    exclude: listOf(options.exclude),
    disable,
    disabledInAxe: disable.filter((rule) => axeRules.includes(rule)),
    axeLibrary: axe.source,
    sample,
    timeout,
    allowEmpty,
    allowWrites,
    strict,
    wantsPictures,
  };
}

function listOf(value: string | readonly string[] | undefined): string[] {
  return [value ?? []].flat();
}
