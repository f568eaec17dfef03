// The public types as 0d9ee21 declared them, without the internal names between. Never edit these to pass a test.
import type { ComponentChildren, ComponentProps, Ref } from "preact";
// A program gets these objects from the package, so it names them by today's types, which may have more members.
import type { Adjustment, EntryHandle, SpinButtonHandle } from "preact-spinbutton";

type Optional<Properties> = { [Name in keyof Properties]?: Properties[Name] | undefined };
type Each<Name extends string, Type> = Optional<Record<Name, Type>>;

export type Numeric = number | string | bigint;
export type ParseError = "not-a-number" | "ambiguous";
export type ErrorCode = ParseError | "required" | "too-low" | "too-high" | "off-step" | "too-precise";
export type OutOfRange = "report" | "clamp" | "revert";
export type OffStep = "report" | "snap" | "allow";
export type Edge = "top" | "bottom" | "left" | "right";
export type SpinDirection = `${"step" | "page"}${"Forward" | "Backward"}` | "home" | "end" | "userDefined";
export type ChangeReason =
  "input" | "key" | "button" | "wheel" | "clear" | "undo" | "spin" | "reset" | "restore";

export type Reading = { ok: true; exact: string | null } | { ok: false; error: ParseError };
export interface Codec {
  format: (exact: string, digits?: number) => string;
  parse: (text: string) => Reading;
  readings?: (text: string) => string[];
  digits?: number | undefined;
  scale?: number;
  group?: string | undefined;
  unit?: string;
  full?: Codec | undefined;
}
export type Messages = Record<
  ErrorCode | "increase" | "decrease" | "clear" | "reveal" | "empty" | "limit",
  string
> &
  Partial<Record<"missing" | "repeated" | "not-text", string>>;

export type AdjustmentProperty = "value" | "lower" | "upper" | "stepIncrement" | "pageIncrement" | "pageSize";
export type AdjustmentOptions = Each<AdjustmentProperty, Numeric>;
export type AdjustmentState = Readonly<Record<AdjustmentProperty, string>>;
export interface AdjustmentEvents {
  "value-changed": undefined;
  changed: undefined;
  notify: AdjustmentProperty;
  sync: boolean;
}

type Policies = Optional<{
  outOfRange: OutOfRange;
  offStep: OffStep;
  required: boolean;
  roundingMode:
    | "ceil"
    | "floor"
    | "expand"
    | "trunc"
    | `half${"Ceil" | "Floor" | "Expand" | "Trunc" | "Even"}`;
  origin: string;
}>;
export type SpinModelOptions = Policies &
  Optional<{ adjustment: Adjustment; codec: Codec; digits: number; wrap: boolean; anyStep: boolean }>;
export type ModelRules = Policies & {
  min: string;
  max: string;
  step: string | undefined;
  precision: number | undefined;
};
export type ModelEntry = { exact: string | null } & Optional<{ text: string; unreadable: ParseError }>;

type NumberOptions = Each<"min" | "max" | "step" | "pageStep", Numeric> &
  Optional<{
    adjustment: Adjustment;
    required: boolean;
    outOfRange: OutOfRange;
    offStep: OffStep;
    locale: string;
    format: Intl.NumberFormatOptions;
    digits: number;
    codec: Codec | string;
    messages: Partial<Messages>;
  }>;
type TextOptions = Each<"widthChars" | "maxWidthChars", number> &
  Each<"clearable" | "overwrite" | "autoWidth" | "selectOnFocus" | "activatesDefault", boolean> &
  Optional<{
    align: "start" | "center" | "end";
    onActivate: () => void;
    onEditingDone: (details: { canceled: boolean }) => void;
  }>;
export type EnhanceOptions = NumberOptions &
  TextOptions &
  Each<"wrap" | "wheel" | "stepOnly" | "numeric" | "buttons", boolean> &
  Optional<{
    climbRate: Numeric;
    orientation: "horizontal" | "vertical";
    onChange: (value: number | null, details: { exact: string | null; reason: ChangeReason }) => void;
    onDraft: (
      value: number | null,
      details: { exact: string | null; text: string; error: ErrorCode | null },
    ) => void;
    onBeforeSpin: (direction: SpinDirection) => unknown;
    onWrap: (direction: 1 | -1) => void;
  }>;
export type ScrollBindingOptions = Each<"horizontal" | "vertical", Adjustment> &
  Each<"onEdgeReached" | "onEdgeOvershot", (edge: Edge) => void>;

type Button = "up" | "down" | "clear" | "reveal";
export type Classes = Each<
  Button | "label" | "control" | "input" | "description" | "error" | "unit" | "start" | "end",
  string
>;
type ShellProps<Handle> = Each<"id" | "name" | "error" | "class", string> &
  Each<"label" | "description" | "start" | "end", ComponentChildren> &
  Each<"ref" | "handleRef", Ref<Handle>> &
  Each<"classes", Classes>;
type Withheld = "type" | "role" | "children" | "style" | "className" | "checked" | "defaultChecked" | "size";
type Props<Own> = Own &
  Omit<ComponentProps<"input">, keyof Own | Withheld> &
  ({ label: NonNullable<ComponentChildren> } | { "aria-label": string } | { "aria-labelledby": string });
interface Signal<Value> {
  value: Value;
  subscribe(listener: (value: Value) => void): () => void;
}
export type SpinButtonProps = Props<
  EnhanceOptions &
    ShellProps<SpinButtonHandle> &
    Optional<{
      defaultValue: Numeric | null;
      value: Numeric | null | Signal<Numeric | null>;
      result: SpinButtonResult;
      host: "preact" | "auto";
      staticAria: boolean;
    }>
>;
type Secret = "password" | "new-password" | "pin";
export type EntryProps = Props<
  TextOptions &
    ShellProps<EntryHandle> &
    Each<"value" | "defaultValue", string> &
    Each<"onChange" | "onDraft", (text: string) => void> &
    Optional<{
      truncateMultiline: boolean;
      messages: Partial<Messages>;
      purpose: Secret | "text" | "name" | "username" | "email" | "url" | "phone" | "search" | "digits";
    }>
>;

export type Body = { getAll(name: string): unknown[] } | object;
export type SpinButtonRules = NumberOptions & { name: string; disabled?: boolean | undefined };
export type FieldProps = NumberOptions & { name?: string | undefined; disabled?: unknown };
export type SpinButtonOutput = { value: number | null; exact: string | null };
export type SpinButtonResult =
  | { ok: true; value: number | null; exact: string | null }
  | { ok: false; error: ErrorCode; message: string; text: string };
type Issue = { readonly message: string; readonly path?: readonly string[] };
export interface SpinButtonSchema {
  "~standard": {
    version: 1;
    vendor: string;
    validate: (
      input: unknown,
    ) => { value: SpinButtonOutput; issues?: undefined } | { issues: readonly Issue[] };
    types?: { input: unknown; output: SpinButtonOutput };
  };
}

export type Severity = "error" | "warning";
export type Finding = { severity: Severity; alsoIn: string[]; wcag: string[] } & Record<
  "rule" | "page" | "selector" | "state" | "message" | "field" | "summary" | "fix",
  string
>;
export type NotJudged = { rule: string; page: string; selector?: string; reason: string };
export type AuditedField = { selector: string; field: string; states: string[] };
export interface AuditedPage {
  page: string;
  fields: AuditedField[];
  blocked: string[];
  notes: string[];
  error?: string;
}
export interface Report {
  version: 1;
  findings: Finding[];
  baselined: Finding[];
  notJudged: NotJudged[];
  pages: AuditedPage[];
}
export type AuditOptions = Each<"include" | "exclude" | "disable", string | readonly string[]> &
  Each<"sample" | "timeout", number> &
  Each<"allowEmpty" | "allowWrites", boolean>;
export interface PlaywrightPage {
  url(): string;
  context(): unknown;
  keyboard: { press(key: string): Promise<void> };
}
