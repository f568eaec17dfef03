import type { Checker } from "../in-page/checker.ts";
import type { FieldInfo, Found } from "../in-page/finder.ts";
import { frame } from "../in-page/viewer.ts";
import type { Fault, Log } from "../report/recorder.ts";
import type { Driver, Scheme } from "./driver.ts";
import { Settler } from "./settler.ts";

export type State =
  | "rest"
  | "focused"
  | "stepped"
  | "at-min"
  | "at-max"
  | "invalid"
  | "empty"
  | "typed"
  | "clicked"
  | "scripts-off";

/** The options that a run goes by. */
export interface RunSettings {
  include: string[];
  exclude: string[];
  disable: string[];
  disabledInAxe: string[];
  sample: number | undefined;
  allowEmpty: boolean;
  strict: boolean;
  wantsPictures: boolean;
}

/** A field in this page, and the field that it is reported as. They differ with scripts off. */
export interface Subject {
  found: Found | undefined;
  info: FieldInfo;
}

/** One page under audit: the state and colours that it is in, and the way to report on it. */
export class Session {
  state: State = "rest";
  scheme: Scheme = "light";
  /** Which of each rule's checks are due. */
  phase: "checks" | "strictChecks" = "checks";
  readonly settler: Settler;
  readonly #reported = new Set<string>();

  constructor(
    readonly driver: Driver,
    readonly log: Log,
    readonly settings: RunSettings,
    readonly checker: Checker,
  ) {
    this.settler = new Settler(driver);
  }

  /** Runs `work` in light, dark and forced colours, or just once where nothing is drawn. */
  async inEachScheme(work: () => Promise<unknown>): Promise<void> {
    await work();
    const { screen } = this.driver;
    if (!screen) return;
    for (const scheme of ["dark", "forced-colors", "light"] as const) {
      this.scheme = scheme;
      await screen.show(scheme);
      await this.driver.nextFrame();
      if (scheme !== "light") await work();
    }
  }

  hasReported({ id }: FieldInfo, { rule, element }: Pick<Fault, "rule" | "element">): boolean {
    return this.#reported.has(`${id} ${rule} ${element}`);
  }

  async report({ found, info }: Subject, fault: Omit<Fault, "state">): Promise<void> {
    const state = this.scheme === "light" ? this.state : `${this.state} (${this.scheme})`;
    const needsPicture = this.settings.wantsPictures && !this.hasReported(info, fault);
    const widget = found?.widget();
    const picture = needsPicture ? await this.driver.screen?.capture(widget && frame(widget)) : undefined;
    this.#reported.add(`${info.id} ${fault.rule} ${fault.element}`);
    this.log.found(info.id, { state, ...fault }, picture);
  }
}
