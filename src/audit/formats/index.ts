import type { Report } from "../report.ts";
import { toJson } from "./escape.ts";
import type { Extras } from "./extras.ts";
import { toHtml } from "./html.ts";
import { toJunit } from "./junit.ts";
import { toSarif } from "./sarif.ts";
import { toText } from "./text.ts";

export type Format = "text" | "json" | "junit" | "sarif" | "html";

type Formatter = (report: Report, extras: Extras) => string;

export const FORMATS: Record<Format, Formatter> = {
  text: toText,
  json: toJson,
  junit: toJunit,
  sarif: toSarif,
  html: toHtml,
};
