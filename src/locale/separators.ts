export interface Marks {
  readonly decimal: string;
  readonly group: string;
  /** Whether groups may start with a zero, as in `0,012`. */
  readonly isPadded?: boolean;
}

const DECIMAL_MARKS = ".,٫";
const GROUP_MARKS = ".,٬' ";
/** Groups of three, or Indian groups of two before a last three. `_` stands for the group mark. */
const GROUPED = /^\d(\d{0,2}(_\d{3})+|\d?(_\d\d)+_\d{3})$/;

function readWith(body: string, exponent: string, { decimal, group, isPadded }: Marks): string | undefined {
  const [whole = "", fraction = "", surplus] = body.split(decimal);
  const mayBeGrouped = isPadded || (!exponent && whole[0] !== "0");
  const isWhole = /^\d*$/.test(whole) || (mayBeGrouped && GROUPED.test(whole.replaceAll(group, "_")));
  if (decimal === group || surplus !== undefined || !isWhole || !/^\d*$/.test(fraction)) return;
  return whole.replaceAll(group, "") + (fraction && `.${fraction}`) + exponent;
}

/** Every way to read unsigned digits and separators, each in HTML's grammar. More than one is ambiguity. */
export function readSeparators(body: string, exponent: string, own: Marks): string[] {
  const native = readWith(body, exponent, own);
  if (native) return [native];

  // The locale's group mark before three or more digits may be a slip in a grouped number.
  const [, whole, mark, fraction] = /^(0*[1-9]\d*)([.,])(\d{3,})$/.exec(body) ?? [];
  if (mark === own.group && !exponent) return [`${whole}${fraction}`, `${whole}.${fraction}`];

  return [...DECIMAL_MARKS].flatMap((decimal) =>
    [...GROUP_MARKS].flatMap((group) => readWith(body, exponent, { decimal, group }) ?? []),
  );
}
