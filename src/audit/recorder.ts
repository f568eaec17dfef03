import type { FieldInfo } from "./in-page/finder.ts";
import type { AuditedField, AuditedPage, Finding, NotJudged, Report } from "./report.ts";

export type Fault = Omit<Finding, "page" | "selector" | "field" | "alsoIn" | "frame" | "occurrence">;

/** What tells a field from the others on its page, in any run. */
export type FieldKey = Pick<Finding, "field" | "frame" | "occurrence">;

/** A field that is on the page, whether it is audited or not. */
export interface Sighting {
  info: Omit<FieldInfo, "id">;
  key: FieldKey;
  /** What version 1 baselines call it. */
  formerName: string;
  /** Absent if the field was left out. */
  audited?: AuditedField;
}

/** Stands in `notJudged` for the rule, when no rule was judged. */
export const EVERY_RULE = "all";

/** Collects what the audit of one page finds. It outlives a failure, so that earlier results are not lost. */
export class Recorder {
  readonly page: AuditedPage;
  /** Base64 PNGs, for the HTML report. */
  readonly pictures = new Map<Finding, string>();
  /** What version 1 baselines call the field of each finding. */
  readonly formerNames = new Map<Finding, string>();
  /** Everything that was blocked, in order and with repeats. */
  readonly attempts: string[] = [];
  readonly #findings = new Map<string, Finding>();
  readonly #notJudged = new Map<string, NotJudged>();
  readonly #sightings = new Map<Sighting["info"], Sighting>();
  readonly #leaks = new Set<string>();
  readonly #disabled: string[];

  constructor(page: string, disabled: string[]) {
    this.page = { page, fields: [], blocked: [], notes: [] };
    this.#disabled = disabled;
  }

  /** Fields that share a name are numbered in the order of these calls. */
  sighted(info: Sighting["info"]): void {
    const { name, label, formerLabel, path, frame } = info;
    const field = name || label || path;
    const namesakes = this.sightings.filter(
      (other) => other.key.field === field && other.info.frame === frame,
    );
    const key = {
      field,
      ...(frame && { frame }),
      ...(namesakes.length > 0 && { occurrence: namesakes.length + 1 }),
    };
    this.#sightings.set(info, { info, key, formerName: name || formerLabel || path });
  }

  get sightings(): Sighting[] {
    return [...this.#sightings.values()];
  }

  addField(info: FieldInfo): void {
    const sighting = this.#sightings.get(info) as Sighting;
    sighting.audited = { selector: info.selector, ...sighting.key, states: [] };
    this.page.fields.push(sighting.audited);
  }

  reached(info: FieldInfo, state: string): void {
    addOnce(this.#sightings.get(info)?.audited?.states ?? [], state);
  }

  blocked(attempt: string): void {
    this.attempts.push(attempt);
    if (!this.#leaks.has(attempt)) addOnce(this.page.blocked, attempt);
  }

  blockedLines(attempts: string): void {
    for (const attempt of attempts.split("\n").filter(Boolean)) this.blocked(attempt);
  }

  /** Something of this kind reached the server, so the report must not call the kind blocked. */
  gotThrough(attempt: string): void {
    this.#leaks.add(attempt);
    this.page.blocked = this.page.blocked.filter((other) => other !== attempt);
    this.note(`A ${attempt} got past the audit and was sent.`);
  }

  note(text: string): void {
    addOnce(this.page.notes, text);
  }

  has(info: FieldInfo, fault: Pick<Fault, "rule" | "element">): boolean {
    return this.#findings.has(keyOf(info, fault));
  }

  /** Returns the finding if it is new. The same fault in a further state only extends `alsoIn`. */
  found(info: FieldInfo, fault: Fault): Finding | undefined {
    if (this.#disabled.includes(fault.rule)) return undefined;
    const known = this.#findings.get(keyOf(info, fault));
    if (known) {
      if (known.state !== fault.state) addOnce(known.alsoIn, fault.state);
      return undefined;
    }
    const { key, formerName } = this.#sightings.get(info) as Sighting;
    const { rule, ...rest } = fault;
    const finding = { rule, page: this.page.page, selector: info.selector, ...rest, ...key, alsoIn: [] };
    this.#findings.set(keyOf(info, fault), finding);
    this.formerNames.set(finding, formerName);
    return finding;
  }

  couldNotJudge(rule: string, reason: string, place?: { selector: string }): void {
    if (this.#disabled.includes(rule)) return;
    const entry = { rule, page: this.page.page, ...(place && { selector: place.selector }), reason };
    this.#notJudged.set(JSON.stringify(entry), entry);
  }

  /** Whether the rule was judged to the end at the selector, so that a fault there would have been found. */
  hasJudged(rule: string, selector: string | undefined): boolean {
    const excuses = (entry: NotJudged) =>
      entry.rule === EVERY_RULE
        ? entry.selector === selector
        : entry.rule === rule && [undefined, selector].includes(entry.selector);
    return !this.page.error && !this.#disabled.includes(rule) && ![...this.#notJudged.values()].some(excuses);
  }

  report(): Report {
    const order = new Map(this.page.fields.map(({ selector }, index) => [selector, index]));
    const position = ({ selector }: Finding) => order.get(selector) ?? 0;
    return {
      version: 1,
      findings: [...this.#findings.values()].sort((a, b) => position(a) - position(b)),
      baselined: [],
      notJudged: [...this.#notJudged.values()],
      pages: [this.page],
    };
  }
}

function keyOf({ id }: FieldInfo, { rule, element }: Pick<Fault, "rule" | "element">): string {
  return JSON.stringify([id, rule, element]);
}

function addOnce(list: string[], item: string): void {
  if (!list.includes(item)) list.push(item);
}
