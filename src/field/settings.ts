import type { Codec } from "../core/codec.ts";
import {
  type Decimal,
  fractionDigits,
  type Numeric,
  refuse,
  shift,
  toBound,
  toDecimal,
} from "../core/decimal.ts";
import { rangeOf } from "../core/range.ts";
import { checkDigits, isCrossed, type Rules, reports, toGrid, toPrecision } from "../core/rules.ts";
import type { Stepping } from "../core/stepping.ts";
import { cached } from "../locale/cache.ts";
import { createCodec } from "../locale/codec.ts";
import { registry } from "../locale/registry.ts";
import { isOn, roleOf, SPIN_OPTIONS, type SpinOptions } from "./options.ts";

/** All that the state machine needs to know of a field's options. */
export interface ModelSettings extends Stepping {
  readonly codec: Codec;
  /** The codec that reads what is typed, and shows every digit of a format that drops some. */
  readonly reader: Codec;
  readonly digits: number | undefined;
}

/** A field's options, checked and with every default filled in. Fields that are alike share one. */
export interface Settings extends ModelSettings {
  readonly climbRate: Decimal;
  /** The power of ten between the value and what is posted: percentages travel as points. */
  readonly wirePower: number;
  /** Whether the server's input holds and posts the locale's text. */
  readonly postsText: boolean;
  /** Whether the server's input is a text input, which has no steps. */
  readonly sendsTextInput: boolean;
}

/** `origin` is where the grid starts without a minimum, as a native input's starts at its `value`. */
export type SettingsOptions = SpinOptions & { origin?: Decimal | undefined };

const KEYS = Object.keys(SPIN_OPTIONS).filter((name) => roleOf(name)?.isKeyed) as (keyof SpinOptions)[];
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

/** How many fraction digits a valid number can have on the wire. */
export function wireDigitsOf({ step, min, origin = "0", offStep, precision, wirePower }: Settings): number {
  const onGrid =
    step && offStep !== "allow" ? Math.max(...[step, min, origin].map(fractionDigits)) : Infinity;
  return Math.max(Math.min(onGrid, precision ?? Infinity) - wirePower, 0);
}

export function checkCodecName({ codec }: SpinOptions): void {
  if (typeof codec === "string" && !registry().codecs.has(codec))
    refuse("codec", "a name given to registerCodec", codec);
}

function sendsTextInput({ fallback, stepping }: SpinOptions): boolean {
  return fallback === "text" || stepping === false;
}

function positive(value: Numeric, name: string): Decimal {
  const exact = toDecimal(value, name);
  return +exact > 0 ? exact : refuse(name, "above 0", value);
}

function checkChoice(name: string, choice: string | undefined, ...allowed: string[]): void {
  if (choice && !allowed.includes(choice)) refuse(name, allowed.join(" or "), choice);
}

function check(options: SettingsOptions, codec: Codec): Settings {
  const { outOfRange, offStep, fallback } = options;
  const digits = options.digits ?? codec.digits;
  const wirePower = wirePowerOf(options);
  const givenStep = options.step ?? undefined;
  const step = givenStep === undefined ? givenStep : positive(givenStep, "step");
  const stepIncrement = step ?? shift("1", -wirePower);
  const precision = digits === undefined ? digits : digits + (codec.scale ?? 0);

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
  return {
    min,
    max: withoutNoise(options.max, toBound(options.max, "max", "Infinity"), { ...grid, min }),
    step,
    stepIncrement,
    pageIncrement: positive(options.pageStep ?? shift(stepIncrement, 1), "pageStep"),
    precision,
    outOfRange,
    offStep,
    required: isOn(options.required),
    origin: options.origin,
    wrap: options.wrap,
    climbRate,
    roundingMode: options.format?.roundingMode,
    codec,
    reader: codec.full ?? codec,
    digits,
    wirePower,
    postsText: fallback === "text",
    sendsTextInput: sendsTextInput(options),
  };
}

/** As `resolve`, but the bounds may cross, as they can while a page runs. */
export function resolveLive(given: SettingsOptions, lang = "en"): Settings {
  const shared = given.adjustment?.exact;
  const options = shared ? { ...given, ...rangeOf(shared) } : given;
  const { format, codec: named } = options;
  // A server that only reads plain decimals can do without the codec. One that reads or writes text cannot.
  if (sendsTextInput(options)) checkCodecName(options);
  const codec =
    (typeof named === "string" ? registry().codecs.get(named) : named) ??
    createCodec(options.locale ?? lang, format ?? undefined);

  let key = `${options.origin}|${format?.style}|${format?.roundingMode}`;
  // With the type, because `"false"` and `false` are different options.
  for (const name of KEYS)
    key += options[name] === undefined ? "|" : `|${typeof options[name]}${options[name]}`;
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
