import type { FieldInfo } from "../in-page/finder.ts";
import {
  type AuditedField,
  type AuditedPage,
  EVERY_RULE,
  type Finding,
  type NotJudged,
  type Report,
} from "./report.ts";

export type Fault = Omit<Finding, "page" | "selector" | "field" | "alsoIn" | "frame" | "occurrence">;

/** What tells a field from the others on its page, in any run. */
export type FieldKey = Pick<Finding, "field" | "frame" | "occurrence">;

/** A field that is on the page, whether it is audited or not. */
export interface Sighting {
  info: FieldInfo;
  key: FieldKey;
  /** Absent if the field was left out. */
  audited?: AuditedField;
  findings: Finding[];
}

/** What a run calls. From inside a browser the calls arrive later, so none returns anything. */
export type Log = Omit<Recorder, "page" | "sightings" | "pictures" | "takeAttempts" | "hasJudged" | "report">;

/** Collects what the audit of one page finds. It outlives a failure, so that earlier results are not lost. */
export class Recorder {
  readonly page: AuditedPage;
  readonly sightings = new Map<number, Sighting>();
  /** Base64 PNGs, for the HTML report. */
  readonly pictures = new Map<Finding, string>();
  readonly #notJudged = new Map<string, NotJudged>();
  readonly #attempts: string[] = [];
  readonly #leaks = new Set<string>();

  constructor(
    page: string,
    private readonly disabled: string[],
    readonly progress: (state: string, done: number, total: number) => void = () => {},
  ) {
    this.page = { page, fields: [], blocked: [], notes: [] };
  }

  /** Fields that share a name are numbered in the order of these calls. */
  sighted(info: FieldInfo): void {
    const { id, name, label, path, frame } = info;
    const field = name || label || path;
    const { length } = [...this.sightings.values()].filter(
      (other) => other.key.field === field && other.info.frame === frame,
    );
    const key = { field, ...(frame && { frame }), ...(length > 0 && { occurrence: length + 1 }) };
    this.sightings.set(id, { info, key, findings: [] });
  }

  auditing(info: FieldInfo): void {
    const sighting = this.sightings.get(info.id) as Sighting;
    sighting.info = info;
    sighting.audited = { selector: info.selector, ...sighting.key, states: [] };
    this.page.fields.push(sighting.audited);
  }

  reached(id: number, state: string): void {
    addOnce(this.sightings.get(id)?.audited?.states ?? [], state);
  }

  /** The same fault in a further state only extends `alsoIn`. */
  found(id: number, fault: Fault, picture?: string): void {
    const { rule, ...rest } = fault;
    if (this.disabled.includes(rule)) return;
    const { info, key, findings } = this.sightings.get(id) as Sighting;
    const known = findings.find((other) => other.rule === rule && other.element === fault.element);
    if (known && known.state !== fault.state) addOnce(known.alsoIn, fault.state);
    if (known) return;
    const finding = { rule, page: this.page.page, selector: info.selector, ...rest, ...key, alsoIn: [] };
    findings.push(finding);
    if (picture) this.pictures.set(finding, picture);
  }

  /** Without a selector, it holds for the whole page. */
  couldNotJudge(rule: string, reason: string, selector?: string): void {
    if (this.disabled.includes(rule)) return;
    const entry = { rule, page: this.page.page, ...(selector && { selector }), reason };
    this.#notJudged.set(JSON.stringify(entry), entry);
  }

  note(text: string): void {
    addOnce(this.page.notes, text);
  }

  blocked(attempt: string): void {
    this.#attempts.push(attempt);
    if (!this.#leaks.has(attempt)) addOnce(this.page.blocked, attempt);
  }

  /** Records what each hold has refused, a line each. Returns all that was blocked since the last call. */
  takeAttempts(refusals: string[]): string[] {
    for (const attempt of refusals.join("\n").split("\n").filter(Boolean)) this.blocked(attempt);
    return this.#attempts.splice(0);
  }

  /** Something of this kind reached the server, so the report must not call the kind blocked. */
  gotThrough(attempt: string): void {
    this.#leaks.add(attempt);
    this.page.blocked = this.page.blocked.filter((other) => other !== attempt);
    this.note(`A ${attempt} got past the audit and was sent.`);
  }

  /** Whether the rule was judged to the end at the selector, so that a fault there would have been found. */
  hasJudged(rule: string, selector: string | undefined): boolean {
    const excuses = (entry: NotJudged) =>
      entry.rule === EVERY_RULE
        ? entry.selector === selector
        : entry.rule === rule && [undefined, selector].includes(entry.selector);
    return !this.page.error && !this.disabled.includes(rule) && ![...this.#notJudged.values()].some(excuses);
  }

  report(): Report {
    return {
      version: 1,
      findings: [...this.sightings.values()].flatMap(({ findings }) => findings),
      baselined: [],
      notJudged: [...this.#notJudged.values()],
      pages: [this.page],
    };
  }
}

function addOnce(list: string[], item: string): void {
  if (!list.includes(item)) list.push(item);
}
