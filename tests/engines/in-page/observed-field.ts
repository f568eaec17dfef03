/** How a field's parent answers `onChange`. `echo` also passes every valid draft back, and `cap` allows at most 10. */
export type Parent = "echo" | "reject" | "cap" | "slow";
export type Props = Record<string, unknown> & {
  entry?: boolean;
  hook?: boolean;
  parent?: Parent;
  cancelsSpin?: string;
};

/** One field, as a user, a screen reader and its page perceive it. It knows only the public markup. */
export class ObservedField {
  readonly island: HTMLElement;
  readonly props: Props;
  /** The input that the server sent. */
  readonly named: HTMLInputElement;
  /** What `onChange` reported: exact numbers, or an `Entry`'s text. */
  readonly changes: unknown[] = [];
  readonly reasons: string[] = [];
  readonly drafts: unknown[] = [];
  readonly spinEnds: unknown[] = [];
  /** Calls of the other callbacks. */
  readonly calls: string[] = [];
  /** What the named input's own listeners heard. */
  readonly ownEvents: string[] = [];
  /** What bubbled out of the field. */
  readonly events: string[] = [];
  /** The host sets these three. */
  handle: unknown;
  update?: (props: Props) => void;
  unmount?: () => void;

  constructor(island: HTMLElement) {
    this.island = island;
    this.props = JSON.parse(island.dataset.props as string);
    this.named = island.querySelector("input") as HTMLInputElement;
    for (const type of ["input", "change"]) {
      this.named.addEventListener(type, () => this.ownEvents.push(type));
      (island.closest("form") ?? island).addEventListener(type, ({ target }) => {
        if (island.contains(target as Node))
          this.events.push(target === this.named ? type : `unnamed ${type}`);
      });
    }
  }

  /** The callbacks for a host to pass on. */
  readonly callbacks = {
    onChange: (value: unknown, details?: { exact: string | null; reason: string }) => {
      this.changes.push(details ? details.exact : value);
      if (details) this.reasons.push(details.reason);
      const { parent } = this.props;
      const answers = { echo: value, reject: this.props.value, cap: Math.min(value as number, 10) };
      if (parent === "slow") setTimeout(() => this.update?.({ value }), 100);
      else if (parent) this.update?.({ value: answers[parent] });
    },
    onDraft: (value: unknown, details?: { error: string | null }) => {
      this.drafts.push(value);
      if (this.props.parent === "echo" && !details?.error) this.update?.({ value });
    },
    onActivate: () => this.calls.push("activate"),
    onEditingDone: ({ canceled }: { canceled: boolean }) => this.calls.push(canceled ? "canceled" : "done"),
    onWrap: (direction: number) => this.calls.push(`wrap ${direction}`),
    onSpinEnd: (value: unknown) => this.spinEnds.push(value),
    onBeforeSpin: (direction: string) => direction !== this.props.cancelsSpin,
  };

  get root(): HTMLElement {
    return this.island.firstElementChild as HTMLElement;
  }

  /** The input that the label names. */
  get input(): HTMLInputElement {
    return this.root.querySelector("label")?.control as HTMLInputElement;
  }

  part(name: string): HTMLElement {
    const element =
      name === "input"
        ? this.input
        : this.root.querySelector(name === "label" ? name : `.spinbutton-${name}`);
    if (!element) throw new Error(`The field has no ${name}`);
    return element as HTMLElement;
  }

  /** Replaces the text through the browser's editor and leaves, for tests with too many entries to type. */
  enter(text: string): this {
    const { input } = this;
    input.focus({ preventScroll: true });
    input.select();
    document.execCommand(text ? "insertText" : "delete", false, text);
    input.blur();
    return this;
  }

  get enhanced(): boolean {
    return this.root.hasAttribute("data-enhanced");
  }

  get focused(): boolean {
    return (this.root.getRootNode() as Document).activeElement === this.input;
  }

  /** With plain spaces, since the kind of space is the locale data's choice. */
  get text(): string {
    return this.input.value.replace(/\s/g, " ");
  }

  /** The text with `|` at the caret, or with the selection in brackets. */
  get caret(): string {
    const { text } = this;
    const [start, end] = [this.input.selectionStart ?? 0, this.input.selectionEnd ?? 0];
    return text.slice(0, start) + (start === end ? "|" : `[${text.slice(start, end)}]`) + text.slice(end);
  }

  /** What the form would send under the field's name. Several entries are joined by `&`, and none is `null`. */
  get posted(): string | null {
    const entries = new FormData(this.named.form as HTMLFormElement).getAll(this.named.name);
    return entries.length ? entries.join("&") : null;
  }

  /** The message, without the label that goes before it for screen readers. */
  get error(): string {
    return (this.part("error").textContent ?? "").replace(`${this.props.label}: `, "");
  }

  get valid(): boolean {
    return this.input.validity.valid && this.named.validity.valid;
  }

  get valueNow(): string | null {
    return this.input.getAttribute("aria-valuenow");
  }

  get valueText(): string | undefined {
    return this.input.getAttribute("aria-valuetext")?.replace(/\s/g, " ");
  }

  get type(): string {
    return this.input.type;
  }

  /** The buttons that are showing, each in parentheses if it is insensitive. */
  get buttons(): string[] {
    return [...this.root.querySelectorAll("button")]
      .filter((button) => getComputedStyle(button).visibility === "visible")
      .map((button) => {
        const name = button.className.replace("spinbutton-", "");
        return button.matches(":disabled,[aria-disabled=true]") ? `(${name})` : name;
      });
  }

  /** What the live region has last been given to say. */
  get announced(): string | undefined {
    return this.root.querySelector("span[aria-live]")?.textContent?.replace(/\s/g, " ").trim();
  }

  get pending(): boolean {
    return this.root.hasAttribute("data-pending");
  }

  get pressed(): boolean {
    return !!this.root.querySelector("[data-pressed]");
  }

  get width(): number {
    return this.part("control").getBoundingClientRect().width;
  }

  get clipped(): boolean {
    return this.textWidth(this.input.value) > this.textBox.width + 0.5;
  }

  /** The input's box within its padding. */
  get textBox(): { left: number; width: number; y: number } {
    const { left, width, top, height } = this.input.getBoundingClientRect();
    const style = getComputedStyle(this.input);
    const [before, after] = [style.paddingLeft, style.paddingRight].map(Number.parseFloat) as [
      number,
      number,
    ];
    return { left: left + before, width: width - before - after, y: top + height / 2 };
  }

  textWidth(text: string): number {
    const ruler = document.body.appendChild(document.createElement("span"));
    const { fontFamily, fontSize, fontVariantNumeric, letterSpacing, wordSpacing } = getComputedStyle(
      this.input,
    );
    Object.assign(ruler.style, { fontFamily, fontSize, fontVariantNumeric, letterSpacing, wordSpacing });
    Object.assign(ruler.style, { position: "fixed", whiteSpace: "pre" });
    ruler.textContent = text;
    const { width } = ruler.getBoundingClientRect();
    ruler.remove();
    return width;
  }
}
