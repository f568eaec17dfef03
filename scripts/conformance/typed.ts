import { createCodec } from "../../src/core.ts";
import { type Outcome, readLines } from "./suite.ts";

interface Case {
  locale: string;
  format: Intl.NumberFormatOptions;
  text: string;
  expect: string | null | { error: string };
  /** A refusal is right too. Another number never is. */
  mayRefuse?: boolean;
}

export function replayTyped(path: string): Outcome {
  const counts = { right: 0, allowed: 0, refused: 0, misread: 0 };
  const misses: string[] = [];
  for (const line of readLines<Case>(path)) {
    const codec = createCodec(line.locale, line.format);
    // The widget reads typed text with the full form of a format that has one.
    const reading = (codec.full ?? codec).parse(line.text);
    const actual = JSON.stringify(reading.ok ? reading.exact : { error: reading.error });
    const refusal = line.mayRefuse ? "allowed" : "refused";
    const verdict = actual === JSON.stringify(line.expect) ? "right" : reading.ok ? "misread" : refusal;
    counts[verdict]++;
    if (verdict === "refused" || verdict === "misread") misses.push(`${JSON.stringify(line)} gave ${actual}`);
  }
  return {
    summary: `${counts.right} right, ${counts.allowed} refused as allowed, ${counts.refused} wrongly refused, ${counts.misread} misread`,
    misses,
  };
}
