import { parseArgs } from "node:util";
import { RULE_LIST } from "../drivers/page-code.ts";
import { FORMATS, type Format } from "../report/formats.ts";
import { parseTarget } from "../report/target.ts";

const RULE_LINES = RULE_LIST.map(({ id, summary, severity, isStrict }) => {
  const marks = [isStrict && "strict", severity === "warning" && severity].filter(Boolean);
  return `  ${id.padEnd(19)}${summary}${marks.length > 0 ? ` (${marks.join(", ")})` : ""}`;
});

const flag = (help: string) => ({ type: "boolean", help }) as const;
const one = (takes: string, help: string) => ({ type: "string", takes, help }) as const;
const many = (takes: string, help: string) =>
  ({ ...one(takes, `${help}. Repeatable`), multiple: true }) as const;

const OPTIONS = {
  format: many("<name>[=<file>]", `${Object.keys(FORMATS).join(", ")}. Default: text`),
  output: one("<file>", "Where the format without a file goes. Default: standard output"),
  "no-strict": flag("No strict checks, fields in frames, or fields that appear on scrolling"),
  strict: flag("All of those. This is the default"),
  include: many("<selector>", "Only fields that match, or lie inside a match"),
  exclude: many("<selector>", "Not fields that match, or lie inside a match"),
  disable: many("<rule>,...", "Turn off rules, the audit's or axe's"),
  sample: one("<n>", "Only the first n of each kind of field, as in a long table"),
  "allow-empty": flag("Accept a page without a spin button"),
  baseline: one("<file>", "Accept the findings that this file lists"),
  "update-baseline": flag("Write this run's findings to the baseline"),
  "omit-baselined": flag("Leave what the baseline accepts out of SARIF, as GitHub needs"),
  "storage-state": one("<file>", "Cookies and local storage, as saved by Playwright"),
  header: many('"<name>: <text>"', "Send a header, to the page's own origin only"),
  setup: one("<module>", "Call the module's default export with the Playwright page first"),
  "allow-submit": flag("Let the setup submit forms, to reach a page with the server's errors"),
  "wait-for": one("<selector>", "Wait until a match is visible, on a page that renders late"),
  "allow-writes": flag("Let requests other than GET and HEAD through. Forms are still not submitted"),
  timeout: one("<time>", "Limit for loading and for each action, as 30000 (ms) or 30s. Default: 30s"),
  "browser-path": one("<file>", "Chromium or Chrome. Default: CHROME_BIN, or one that is installed"),
  help: { ...flag("Print this"), short: "h" },
};
const OPTION_LINES = Object.entries(OPTIONS).map(
  ([name, option]) => `  --${name} ${"takes" in option ? option.takes : ""}`.padEnd(29) + option.help,
);

export const HELP = `Usage: spinbutton-audit [options] <url or .html file>...

Drives every spin button on each page through its states in Chromium, and runs axe on each state.

Options
${OPTION_LINES.join("\n")}

Rules, besides axe's
${RULE_LINES.join("\n")}

Exit status: 0 if clean or only warnings, 1 on findings, 2 if a page could not be audited.
`;

export interface Output {
  format: Format;
  /** Standard output, if absent. */
  file: string | undefined;
}

export type Command = Exclude<ReturnType<typeof parseCommand>, "help">;

export function parseCommand(args: string[]) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return "help";
  if (positionals.length === 0) throw new Error("Name at least one address or .html file. See --help.");
  if (values["update-baseline"] && !values.baseline)
    throw new Error("--update-baseline needs --baseline <file>.");
  if (values["omit-baselined"] && !values.baseline)
    throw new Error("--omit-baselined needs --baseline <file>.");
  if (values.strict && values["no-strict"]) throw new Error("Give --strict or --no-strict, not both.");
  if (values["allow-submit"] && !values.setup) throw new Error("--allow-submit needs --setup <module>.");
  if (values["wait-for"]?.trim() === "") throw new Error("--wait-for needs a selector.");
  return {
    targets: [...new Set(positionals)].map(parseTarget),
    outputs: parseOutputs(values.format ?? [], values.output),
    audit: {
      include: values.include,
      exclude: values.exclude,
      disable: values.disable?.flatMap((list) => list.split(",").map((rule) => rule.trim())),
      sample: values.sample === undefined ? undefined : parseSample(values.sample),
      timeout: values.timeout === undefined ? undefined : parseTimeout(values.timeout),
      allowEmpty: values["allow-empty"],
      allowWrites: values["allow-writes"],
      strict: !values["no-strict"],
    },
    baseline: values.baseline,
    updatesBaseline: values["update-baseline"] ?? false,
    omitsBaselined: values["omit-baselined"] ?? false,
    storageState: values["storage-state"],
    headers: (values.header ?? []).map(parseHeader),
    setup: values.setup,
    allowSubmit: values["allow-submit"] ?? false,
    waitFor: values["wait-for"],
    browserPath: values["browser-path"],
  };
}

function parseOutputs(formats: string[], output: string | undefined): Output[] {
  const outputs = formats.map((argument): Output => {
    const [, format = "", file] = /^([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
    if (!Object.hasOwn(FORMATS, format)) {
      throw new Error(`Unknown format "${format}". Choose from: ${Object.keys(FORMATS).join(", ")}.`);
    }
    if (file === "") throw new Error(`--format ${argument} lacks a file name.`);
    return { format: format as Format, file };
  });
  const unfiled = outputs.filter(({ file }) => file === undefined);
  if (unfiled.length > 1)
    throw new Error("Only one --format can go without a file. Write the others as name=file.");
  if (unfiled.length === 0) outputs.push({ format: "text", file: undefined });
  const placed = outputs.map(({ format, file }) => ({ format, file: file ?? output }));
  // A log should show the result even when every report goes to a file.
  return placed.every(({ file }) => file !== undefined)
    ? [...placed, { format: "text", file: undefined }]
    : placed;
}

function parseSample(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--sample takes a whole number from 1 up, not "${text}".`);
  return Number(text);
}

function parseTimeout(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?)(ms|s)?$/.exec(text) ?? [];
  // No page loads in under 100 ms, so a small bare number was meant as seconds.
  if (!Number(amount) || (!unit && Number(amount) < 100)) {
    throw new Error(`--timeout takes milliseconds, as in 30000, or seconds, as in 30s, not "${text}".`);
  }
  return Number(amount) * (unit === "s" ? 1000 : 1);
}

function parseHeader(text: string): [string, string] {
  const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~]*)$/.exec(text) ?? [];
  // The text is not repeated, since it usually holds a secret.
  if (name === undefined || value === undefined)
    throw new Error('--header takes "Name: value", in ASCII on one line.');
  return [name, value];
}
