import { pathToFileURL } from "node:url";
import { resolveSettings } from "../drivers/settings.ts";
import { applyBaseline, formatBaseline, updateBaseline, type Visited } from "../report/baseline.ts";
import { oneLine } from "../report/escape.ts";
import { FORMATS } from "../report/formats.ts";
import type { Report } from "../report/report.ts";
import { type Command, HELP, parseCommand } from "./arguments.ts";
import { causeOf } from "./cause.ts";
import { readJson, refuseOverwriting, save } from "./files.ts";
import { readBaseline } from "./read-baseline.ts";
import { type VisitOptions, visit } from "./visit.ts";

export interface Terminal {
  stdout: { write(text: string): unknown };
  stderr: { write(text: string): unknown; isTTY?: boolean; columns?: number };
}

const EXIT = { clean: 0, findings: 1, couldNotAudit: 2 };
const CLEAR_LINE = "\r\u001b[K";

/** Runs `spinbutton-audit`, and returns its exit status. Aborting `stop` ends it early, with the reports written. */
export async function run(
  args: string[],
  terminal: Terminal,
  stop = new AbortController().signal,
): Promise<number> {
  const complain = (problem: string) => terminal.stderr.write(`spinbutton-audit: ${oneLine(problem)}\n`);
  try {
    const command = parseCommand(args);
    if (command === "help") {
      terminal.stdout.write(HELP);
      return EXIT.clean;
    }
    const report = await execute(command, terminal, stop);
    const failed = report.pages.filter(({ error }) => error);
    for (const { page, error } of failed) complain(`could not audit ${page}: ${error}`);
    if (failed.length > 0) return EXIT.couldNotAudit;
    return report.findings.some(({ severity }) => severity === "error") ? EXIT.findings : EXIT.clean;
  } catch (error) {
    complain(causeOf(error));
    return EXIT.couldNotAudit;
  }
}

async function execute(command: Command, terminal: Terminal, stop: AbortSignal): Promise<Report> {
  const { targets, outputs, updatesBaseline } = command;
  refuseOverwriting(command);
  let baseline = command.baseline
    ? await readBaseline(command.baseline, { mayBeMissing: updatesBaseline })
    : [];
  const visits = await visitAll(command, terminal, stop);
  if (command.baseline && updatesBaseline && !stop.aborted) {
    baseline = updateBaseline(baseline, visits);
    await save(command.baseline, formatBaseline(baseline));
  }
  const report = applyBaseline(baseline, visits);

  const extras = {
    targets,
    pictures: new Map(visits.flatMap(({ recorder }) => [...recorder.pictures])),
    omitsBaselined: command.omitsBaselined,
  };
  // Standard output comes first, so that a file that cannot be written does not cost the results.
  for (const { format, file } of outputs.toSorted((a, b) => Number(!!a.file) - Number(!!b.file))) {
    const text = FORMATS[format](report, extras);
    if (file === undefined) terminal.stdout.write(text);
    else await save(file, text);
  }
  return report;
}

async function visitAll(command: Command, { stderr }: Terminal, stop: AbortSignal): Promise<Visited[]> {
  const { targets, browserPath, headers, allowSubmit, waitFor } = command;
  const wantsPictures = command.outputs.some(({ format }) => format === "html");
  const options: VisitOptions = {
    storageState: command.storageState ? await readStorageState(command.storageState) : undefined,
    settings: await resolveSettings(command.audit, { wantsPictures }),
    setup: command.setup ? await loadSetup(command.setup) : undefined,
    allowSubmit,
    browserPath,
    headers,
    stop,
    waitFor,
  };
  // A line that wraps could not be cleared.
  const show = (line: string) =>
    stderr.isTTY && stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  const visits: Visited[] = [];
  for (const [index, target] of targets.entries()) {
    const showStep = (step: string) =>
      show(`[${index + 1}/${targets.length}] ${step} ${oneLine(target.name)}`);
    showStep("loading");
    const recorder = await visit(target, options, (state, done, total) =>
      showStep(`${state} ${done + 1}/${total}`),
    );
    visits.push({ target, recorder });
  }
  show("");
  return visits;
}

async function readStorageState(file: string): Promise<VisitOptions["storageState"]> {
  try {
    return (await readJson(file)) as VisitOptions["storageState"];
  } catch (error) {
    // A parser's message quotes the text, which holds secrets.
    const cause = error instanceof SyntaxError ? "it is not JSON." : causeOf(error);
    throw new Error(`Cannot read the storage state ${file}: ${cause}`);
  }
}

async function loadSetup(file: string): Promise<VisitOptions["setup"]> {
  const module = await import(pathToFileURL(file).href).catch((error) => {
    throw new Error(`Cannot load the setup module ${file}: ${causeOf(error)}`);
  });
  if (typeof module.default === "function") return module.default;
  throw new Error(`The setup module ${file} must export a function as its default.`);
}
