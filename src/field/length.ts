import { readEntry } from "../core/codec.ts";
import { shift } from "../core/decimal.ts";
import { decimalMarkOf, MINUS, spanOf } from "./digits.ts";
import type { ModelSettings } from "./settings.ts";
import { print } from "./state.ts";

/** How much of a text counts towards `maxLength`: neither group marks, nor the symbol, unit and padding of a number. */
export function countedLength(text: string, settings: ModelSettings): number {
  const { reader } = settings;
  const mark = decimalMarkOf(reader);
  if (!mark) return text.length;
  const ungrouped = (part: string): string => part.replaceAll(reader.group as string, "");
  const numberIn = (whole: string): string => ungrouped(whole.slice(...(spanOf(whole, mark) ?? [])));
  const { exact } = readEntry(reader, text);
  if (exact === null) return ungrouped(text).length;
  const isAsPrinted = numberIn(text) === numberIn(print(exact, settings));
  return isAsPrinted ? shift(exact, reader.scale ?? 0).length : numberIn(text).length + +MINUS.test(text);
}
