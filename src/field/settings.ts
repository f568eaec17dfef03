import type { Codec } from "../core/codec.ts";
import {
  type Decimal,
  fractionDigits,
  type Numeric,
  refuse,
  round,
  shift,
  toBound,
  toDecimal,
} from "../core/decimal.ts";
import { rangeOf } from "../core/range.ts";
import { checkDigits, isCrossed, type Rules, reports, toGrid, toPrecision } from "../core/rules.ts";
import type { Stepping } from "../core/stepping.ts";
import { numberFormat } from "../locale/affixes.ts";
import { cached } from "../locale/cache.ts";
import { createCodec } from "../locale/codec.ts";
import type { CurrencyCode } from "../locale/message-keys.ts";
import { registry } from "../locale/registry.ts";
import { type Fallback, fallbackOf } from "./fallback.ts";
import { isOn, SPIN_OPTIONS, type SpinOptions } from "./options.ts";
import { doubtingThousands } from "./prices.ts";

/** All that the state machine needs to know of a field's options. */
export interface ModelSettings extends Stepping {
  readonly codec: Codec;
  /** The codec that reads what is typed, and shows every digit of a format that drops some. */
  readonly reader: Codec;
  readonly digits: number | undefined;
}

/** A field's options, checked and with every default filled in. Fields that are alike share one. */
export interface Settings extends ModelSettings, Fallback {
  readonly climbRate: Decimal;
  /** The power of ten between the value and what is posted: percentages travel as points. */
  readonly wirePower: number;
  /** What the markup has worked out from these settings, such as the width, for all the fields that share them. */
  readonly memo: Map<string, unknown>;
}

/** `origin` is where the grid starts without a minimum, as a native input's starts at its `value`. */
export type SettingsOptions = SpinOptions & { origin?: Decimal | undefined };

const settingsByCodec = new WeakMap<Codec, Map<string, Settings>>();

export function wirePowerOf({ format }: SpinOptions): number {
  return format?.style === "percent" ? 2 : 0;
}

/** A JavaScript number within rounding noise of a step, such as `0.1 + 0.2`, is that step. Strings stay exact. */
export function withoutNoise(value: unknown, exact: Decimal, rules: Rules): Decimal {
  if (typeof value !== "number" || !(value % 1)) return exact;
  const nearest = toGrid(toPrecision(exact, rules, "halfExpand"), rules, "halfExpand");
  // A difference of two numbers keeps the noise of the larger, so the step counts as well as the value.
  const noise = Math.max(Math.abs(value) * 4e-15, +(rules.step ?? 10 ** -(rules.precision ?? 0)) * 1e-10);
  return Math.abs(+nearest - value) <= noise ? nearest : exact;
}

export function checkCodecName({ codec }: SpinOptions): void {
  if (typeof codec === "string" && !registry().codecs.has(codec))
    refuse("codec", "a name given to registerCodec", codec);
}

function positive(value: Numeric, name: string): Decimal {
  const exact = toDecimal(value, name);
  return +exact > 0 ? exact : refuse(name, "above 0", value);
}

function checkChoice(name: string, choice: string | undefined, ...allowed: string[]): void {
  if (choice && !allowed.includes(choice)) refuse(name, allowed.join(" or "), choice);
}

/** The step that the options ask for. A format's `roundingIncrement` is one, counted in its last digit. */
function stepOf({ step }: SpinOptions, increment = 1, places = 0): Decimal | undefined {
  const given = step === undefined || step === null ? undefined : positive(step, "step");
  if (increment === 1) return given;
  const least = shift(`${increment}`, -places);
  return given && round(given, least, "floor") !== given
    ? refuse("step", `a multiple of format.roundingIncrement (${least})`, given)
    : (given ?? least);
}

function check(options: SettingsOptions, codec: Codec): Settings {
  const { outOfRange, offStep, fallback } = options;
  const format = (!options.codec && options.format) || {};
  const digits = options.digits ?? codec.digits;
  const wirePower = wirePowerOf(options);
  const isMoney = format.style === "currency";
  const { maximumFractionDigits: formatDigits = 20 } =
    isMoney || format.roundingIncrement
      ? numberFormat("en", {
          ...format,
          notation: "standard",
          maximumSignificantDigits: undefined,
        }).resolvedOptions()
      : {};
  const step = stepOf(options, format.roundingIncrement, formatDigits + wirePower);
  const stepIncrement = step ?? shift("1", -wirePower);
  const currencyDigits = isMoney && !step && offStep !== "allow" ? formatDigits : undefined;
  const precision = digits === undefined ? currencyDigits : digits + (codec.scale ?? 0);

  checkDigits(digits);
  checkChoice("outOfRange", outOfRange, "report", "clamp", "revert");
  checkChoice("offStep", offStep, "report", "snap", "allow");
  checkChoice("fallback", fallback, "number", "text");
  const climbRate = toDecimal(options.climbRate ?? 0, "climbRate");
  if (+climbRate < 0) refuse("climbRate", "0 or more", climbRate);
  if (reports(offStep) && fractionDigits(stepIncrement) > (precision ?? Infinity)) {
    refuse("step", `no finer than digits (${digits})`, step);
  }

  const grid = { min: "0", max: "0", step, precision };
  const min = withoutNoise(options.min, toBound(options.min, "min", "-Infinity"), grid);
  const max = withoutNoise(options.max, toBound(options.max, "max", "Infinity"), { ...grid, min });
  const rules = { min, max, step, precision, offStep, origin: options.origin };
  const sending = fallbackOf(options, rules, wirePower);
  const isPrice = isMoney && !codec.full && Math.max(sending.wireDigits, digits ?? formatDigits) < 3;
  const shown = isPrice ? doubtingThousands(codec, sending.wireDigits > 0) : codec;
  return {
    ...rules,
    ...sending,
    stepIncrement,
    pageIncrement: positive(options.pageStep ?? shift(stepIncrement, 1), "pageStep"),
    outOfRange,
    required: isOn(options.required),
    wrap: options.wrap,
    climbRate,
    memo: new Map(),
    roundingMode: options.format?.roundingMode,
    codec: shown,
    reader: shown.full ?? shown,
    digits,
    wirePower,
  };
}

/** As `resolve`, but the bounds may cross, as they can while a page runs. */
export function resolveLive(given: SettingsOptions, lang = "en"): Settings {
  const shared = given.adjustment?.exact;
  const options = shared ? { ...given, ...rangeOf(shared) } : given;
  const { format, codec: named } = options;
  // A server that only reads plain decimals can do without the codec. One that reads or writes text cannot.
  if (options.fallback === "text" || options.stepping === false) checkCodecName(options);
  const codec =
    (typeof named === "string" ? registry().codecs.get(named) : named) ??
    createCodec(
      options.locale ?? lang,
      format ?? undefined,
      options.messages?.[format?.currency as CurrencyCode],
    );

  // The codec stands for the options that are objects. Every other declared option is part of the key.
  let key = `${options.origin}|${named && JSON.stringify([format])}`;
  for (const name in options) {
    const value = options[name as keyof SpinOptions];
    const isPrimitive = value !== undefined && typeof value !== "object" && typeof value !== "function";
    // The text "false" turns `required` on, and "0.30000000000000004" is no rounding noise.
    if (isPrimitive && name in SPIN_OPTIONS) key += name + (typeof value === "string" ? `"${value}"` : value);
  }
  const cache = settingsByCodec.get(codec) ?? new Map();
  settingsByCodec.set(codec, cache);
  const settings = cached(cache, key, () => check(options, codec));
  return shared
    ? { ...settings, stepIncrement: shared.stepIncrement, pageIncrement: shared.pageIncrement }
    : settings;
}

export function checkBounds(settings: Settings): Settings {
  return isCrossed(settings) ? refuse("min", `at most max (${settings.max})`, settings.min) : settings;
}

/** Throws a `RangeError` that names any bad option. `lang` is the locale for options that give none. */
export function resolve(options: SettingsOptions, lang?: string): Settings {
  return checkBounds(resolveLive(options, lang));
}
