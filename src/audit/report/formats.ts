import { toJson } from "./escape.ts";
import { toHtml } from "./html.ts";
import { toJunit } from "./junit.ts";
import type { Report } from "./report.ts";
import { toSarif } from "./sarif.ts";
import { toText } from "./text.ts";

import type { Extras } from "./wording.ts";

export type Format = keyof typeof FORMATS;

export const FORMATS = {
  text: toText,
  json: toJson,
  junit: toJunit,
  sarif: toSarif,
  html: toHtml,
} satisfies Record<string, (report: Report, extras: Extras) => string>;
