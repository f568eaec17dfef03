import type { Driver, RemoteProbe, Scheme } from "./driver.ts";
import { AXE_OPTIONS } from "./in-page/axe-options.ts";
import type { FieldInfo } from "./in-page/finder.ts";
import type { Fault, Recorder } from "./recorder.ts";
import type { Settings } from "./settings.ts";
import { Settler } from "./settler.ts";
import { now } from "./time.ts";

export type State =
  | "scripts-off"
  | "rest"
  | "focused"
  | "stepped"
  | "at-min"
  | "at-max"
  | "invalid"
  | "empty"
  | "clicked"
  | "typed";

/** A field in the driver's page, and the field that it is reported as. They differ with scripts off. */
export interface Subject {
  id: number;
  info: FieldInfo;
}

export interface Observer {
  wantsPictures?: boolean;
  onProgress?: (state: State, done: number, total: number) => void;
}

type Violation = Awaited<ReturnType<RemoteProbe["violations"]>>[number];

const SCHEMES: Scheme[] = ["dark", "forced-colors"];
/** axe compares every element with every part of its scope, so a run over many fields is slower than several runs. */
const FIELDS_PER_AXE_RUN = 40;
/** About the page's outline, which a field does not decide. */
const PAGE_RULES = ["region"];
export const LAYOUT_RULES = ["color-contrast", "target-size", "link-in-text-block"];

/** One page under audit: the state and colours that it is in, and the way to report on it. */
export class Session {
  state: State = "rest";
  readonly settler: Settler;
  #scheme: Scheme = "light";
  /** The fields that look the same whether they are in view or not. */
  readonly #steady = new Set<number>();

  constructor(
    readonly driver: Driver,
    readonly recorder: Recorder,
    readonly settings: Settings,
    readonly observer: Observer = {},
  ) {
    this.settler = new Settler(driver);
  }

  /** Runs `work` in light, dark and forced colours, or just once where nothing is drawn. */
  async inEachScheme(work: () => Promise<void>): Promise<void> {
    await work();
    const { screen } = this.driver;
    if (!screen) return;
    try {
      for (const scheme of SCHEMES) {
        this.#scheme = scheme;
        await screen.show(scheme);
        await work();
      }
    } finally {
      this.#scheme = "light";
    }
    await screen.show("light");
  }

  async report({ id, info }: Subject, fault: Omit<Fault, "state">): Promise<void> {
    const state = this.#scheme === "light" ? this.state : `${this.state} (${this.#scheme})`;
    const finding = this.recorder.found(info, { state, ...fault });
    const { screen, probe } = this.driver;
    if (!finding || !screen || !this.observer.wantsPictures) return;
    this.recorder.pictures.set(finding, await screen.capture(await probe.frame(id)));
  }

  /** Runs axe on fields that are in the current state, in every colour scheme. */
  async inspect(subjects: Subject[]): Promise<void> {
    for (const { info } of subjects) this.recorder.reached(info, this.state);
    if (subjects.length > 0) await this.inEachScheme(() => this.runAxe(subjects));
  }

  async runAxe(subjects: Subject[]): Promise<void> {
    for (let start = 0; start < subjects.length; start += FIELDS_PER_AXE_RUN) {
      const batch = subjects.slice(start, start + FIELDS_PER_AXE_RUN);
      for (const [subject, violations] of await this.#settledViolations(batch)) {
        for (const violation of violations) await this.report(subject, faultFrom(violation));
      }
    }
  }

  /**
   * axe sees the fields together, so most of them are out of view, and some may be fading. A field that is faded, or
   * newly faulted for its looks, is therefore scrolled to and left to settle. If that changes it, axe runs again.
   */
  async #settledViolations(subjects: Subject[]): Promise<Map<Subject, Violation[]>> {
    const { probe, screen } = this.driver;
    const ids = subjects.map(({ id }) => id);
    const found = await probe.violations(ids, this.#axeOptions());
    const verdicts = new Map(
      subjects.map((subject) => [subject, found.filter(({ id }) => id === subject.id)]),
    );
    if (!screen) return verdicts;

    const opacities = await probe.opacities(ids);
    const doubtful = subjects.filter(
      ({ id, info }, index) =>
        (opacities[index] !== 1 && !this.#steady.has(id)) ||
        found.some(
          (fault) => fault.id === id && LAYOUT_RULES.includes(fault.rule) && !this.recorder.has(info, fault),
        ),
    );
    const looks = await Promise.all(doubtful.map(({ id }) => probe.appearance(id)));
    const time = now();
    for (const [index, subject] of doubtful.entries()) {
      const hasChanged = await this.settler.settle(subject.id, looks[index], time);
      if (hasChanged) verdicts.set(subject, await probe.violations([subject.id], this.#axeOptions()));
      else this.#steady.add(subject.id);
    }
    return verdicts;
  }

  #axeOptions() {
    const off = [...PAGE_RULES, ...this.settings.disabledInAxe];
    if (!this.driver.screen) off.push(...LAYOUT_RULES);
    // The user chooses forced colours, and axe would compare the author's text colour with their background.
    if (this.#scheme === "forced-colors") off.push("color-contrast", "link-in-text-block");
    const rules = Object.fromEntries(off.map((rule) => [rule, { enabled: false }]));
    return { ...AXE_OPTIONS, rules, elementRef: true, selectors: false, iframes: false, preload: false };
  }
}

function faultFrom({ rule, element, help, detail, helpUrl, tags }: Violation): Omit<Fault, "state"> {
  return {
    rule,
    severity: "error",
    message: `${help} (${element}).${detail && ` ${detail}`}`,
    element,
    summary: help,
    fix: `See ${helpUrl}`,
    wcag: tags.flatMap((tag) => /^wcag(\d)(\d)(\d+)$/.exec(tag)?.slice(1).join(".") ?? []),
  };
}
