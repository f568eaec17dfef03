import "./rules.ts";
import { stopClock } from "./clock.ts";
import { ObservedField } from "./observed-field.ts";
import { hideViewport } from "./viewport.ts";

/** Runs on every test page before the product's script, and is there as `fixture`. */
export class Fixture {
  readonly scope = document.querySelector("#shadow")?.shadowRoot ?? document;
  readonly fields = [...this.scope.querySelectorAll<HTMLElement>("[data-props]")].map(
    (island) => new ObservedField(island),
  );
  readonly field = this.fields[0] as ObservedField;
  readonly form = this.scope.querySelector("form") as HTMLFormElement;
  readonly advance = document.querySelector("#real-time") ? undefined : stopClock();
  /** Fields that wait do so until a test looks at them, or points at them. */
  readonly look = this.field?.props.activation === "visible" ? hideViewport() : undefined;
  /** Uncaught errors, console errors and warnings, and breaches of the Content-Security-Policy. */
  readonly problems: string[] = [];
  submits = 0;
  /** Whether the page came from the back-forward cache. Unset before `pageshow`. */
  persisted: boolean | undefined;

  constructor() {
    const note = (problem: unknown): unknown => this.problems.push(String(problem));
    Object.assign(console, { error: note, warn: note });
    addEventListener("error", ({ message }) => note(message));
    addEventListener("unhandledrejection", ({ reason }) => note(reason));
    addEventListener("securitypolicyviolation", ({ effectiveDirective }) => note(effectiveDirective));
    addEventListener("pageshow", ({ persisted }) => Object.assign(this, { persisted }));
    this.scope.addEventListener("submit", () => this.submits++);
    // One Tab then leads into the first field.
    this.scope.querySelector<HTMLElement>("#before")?.focus();
  }

  /** The named properties of each field, or else of the page. */
  read(namesByField: string[][]): { states: object[]; problems: string[] } {
    this.look?.();
    const states = namesByField.map((names, index) => {
      const field = this.fields[index] as ObservedField;
      return Object.fromEntries(names.map((name) => [name, Reflect.get(name in field ? field : this, name)]));
    });
    return { states, problems: this.problems };
  }

  /** The middle of a part of a field, or of the element that `#id` names. */
  pointOf(part: string, index: number): { x: number; y: number } {
    if (!part.startsWith("#")) this.look?.();
    const element = part.startsWith("#") ? this.scope.querySelector(part) : this.fields[index]?.part(part);
    const { x, y, width, height } = (element as Element).getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  }

  load(src: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement("script"), { src });
      script.addEventListener("load", () => resolve());
      script.addEventListener("error", () => reject(new Error(`${src} did not load`)));
      document.head.append(script);
    });
  }
}

declare global {
  var fixture: Fixture;
}

globalThis.fixture = new Fixture();
