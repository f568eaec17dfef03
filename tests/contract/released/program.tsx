// Does all that a program written against 0d9ee21 could do. It is only compiled, never run.
import type { Ref, VNode } from "preact";
import * as main from "preact-spinbutton";
import * as audit from "preact-spinbutton/audit";
import * as core from "preact-spinbutton/core";
import * as dom from "preact-spinbutton/dom";
import german from "preact-spinbutton/messages/de";
import * as ssr from "preact-spinbutton/ssr";
import type * as old from "./shapes.ts";

/** Any value of a type. */
declare function some<Type>(): Type;

/** Assignability overlooks an optional member that is gone, though a literal that has it no longer compiles. */
type NoneLost<Now, Old> = Record<Exclude<keyof Old, keyof Now>, never>;
type Accepts<Now, Old extends Now & NoneLost<Now, Old>> = [Now, Old];
type Gives<Now extends Old & NoneLost<Now, Old>, Old> = [Now, Old];
type Keeps<Now extends Old, Old extends Back & NoneLost<Now, Old>, Back = Now> = [Now, Old, Back];

/** What programs pass in may widen. */
export type Inputs = [
  Accepts<main.SpinButtonProps, old.SpinButtonProps>,
  Accepts<main.EntryProps, old.EntryProps>,
  Accepts<main.AdjustmentOptions, old.AdjustmentOptions>,
  Accepts<core.AdjustmentOptions, old.AdjustmentOptions>,
  Accepts<core.SpinModelOptions, old.SpinModelOptions>,
  Accepts<ssr.SpinButtonRules, old.SpinButtonRules>,
  Accepts<dom.EnhanceOptions, old.EnhanceOptions>,
  Accepts<dom.ScrollBindingOptions, old.ScrollBindingOptions>,
  Accepts<audit.AuditOptions, old.AuditOptions>,
  Accepts<audit.PlaywrightPage, old.PlaywrightPage>,
  Accepts<NonNullable<main.SpinButtonProps["classes"]>, old.Classes>,
  Accepts<NonNullable<main.EntryProps["classes"]>, old.Classes>,
  Accepts<NonNullable<main.SpinButtonProps["messages"]>, Partial<old.Messages>>,
  Accepts<NonNullable<main.EntryProps["messages"]>, Partial<old.Messages>>,
];

/** What programs only read may gain members. */
export type Outputs = [
  Gives<core.AdjustmentEvents, old.AdjustmentEvents>,
  Gives<ssr.SpinButtonSchema, old.SpinButtonSchema>,
  Gives<audit.Report, old.Report>,
  Gives<audit.Finding, old.Finding>,
  Gives<audit.NotJudged, old.NotJudged>,
  Gives<audit.AuditedPage, old.AuditedPage>,
  Gives<audit.AuditedField, old.AuditedField>,
];

/** What programs switch over, or both build and read, may only gain optional members. */
export type BothWays = [
  Keeps<main.Numeric, old.Numeric>,
  Keeps<main.ErrorCode, old.ErrorCode>,
  Keeps<main.ChangeReason, old.ChangeReason>,
  Keeps<main.SpinDirection, old.SpinDirection>,
  Keeps<main.Codec, old.Codec>,
  Keeps<main.Messages, old.Messages>,
  Keeps<main.SpinButtonResult, old.SpinButtonResult>,
  Keeps<core.Numeric, old.Numeric>,
  Keeps<core.ErrorCode, old.ErrorCode>,
  Keeps<core.OutOfRange, old.OutOfRange>,
  Keeps<core.OffStep, old.OffStep>,
  Keeps<core.SpinDirection, old.SpinDirection>,
  Keeps<core.Reading, old.Reading>,
  Keeps<core.Codec, old.Codec>,
  Keeps<core.Messages, old.Messages>,
  Keeps<core.AdjustmentState, old.AdjustmentState>,
  Keeps<ssr.SpinButtonResult, old.SpinButtonResult>,
  Keeps<ssr.SpinButtonOutput, old.SpinButtonOutput>,
  Keeps<dom.Edge, old.Edge>,
  Keeps<audit.Severity, old.Severity>,
  Keeps<core.Decimal, string>,
];

german satisfies old.Messages;

// Functions and methods are really called: a type that has lost a parameter is still assignable to the old one.
main.SpinButton(some<old.SpinButtonProps>()) satisfies VNode;
main.Entry(some<old.EntryProps>()) satisfies VNode;
export const elements = [
  <main.SpinButton key="all" {...some<old.SpinButtonProps>()} />,
  <main.Entry key="all" {...some<old.EntryProps>()} />,
  <main.SpinButton
    key="inferred"
    label="Amount"
    ref={some<Ref<main.SpinButtonHandle>>()}
    handleRef={(handle) => handle?.select()}
    onChange={(value, { exact, reason }) => [value, exact, reason satisfies old.ChangeReason]}
    onDraft={(value, { text, error }) => [value, text, error satisfies old.ErrorCode | null]}
  />,
  <main.Entry
    key="inferred"
    label="Name"
    ref={some<Ref<main.EntryHandle>>()}
    onChange={(text) => text.trim()}
  />,
];

const handle = some<main.SpinButtonHandle>();
handle.value satisfies number | null;
handle.exact satisfies string | null;
handle.valueAsInt satisfies number | null;
handle.value = some<old.Numeric | null>();
handle.spin(some<old.SpinDirection>()) satisfies boolean;
handle.spin(some<old.SpinDirection>(), some<old.Numeric | undefined>());
handle.update();
handle.focus();
handle.focus({ preventScroll: true, select: some<boolean | undefined>() });
handle.select();

const entry = some<main.EntryHandle>();
entry.value satisfies string;
entry.value = some<string>();
entry.focus();
entry.focus({ preventScroll: true, select: some<boolean | undefined>() });
entry.select();

const adjustment: main.Adjustment = new core.Adjustment(some<old.AdjustmentOptions | undefined>());
new main.Adjustment() satisfies core.Adjustment;
main.useAdjustment() satisfies core.Adjustment;
main.useAdjustment(some<old.AdjustmentOptions | core.Adjustment | undefined>());
adjustment satisfies Record<old.AdjustmentProperty | "minimumIncrement", number>;
adjustment.exact satisfies old.AdjustmentState;
adjustment.value = some<old.Numeric>();
adjustment.lower = some<old.Numeric>();
adjustment.upper = some<old.Numeric>();
adjustment.stepIncrement = some<old.Numeric>();
adjustment.pageIncrement = some<old.Numeric>();
adjustment.pageSize = some<old.Numeric>();
adjustment.configure(some<old.AdjustmentOptions>());
adjustment.clampPage(some<old.Numeric>(), some<old.Numeric>());
adjustment.batch(some<() => void>());
adjustment.on("value-changed", some<(nothing: undefined) => void>()) satisfies () => void;
adjustment.on("changed", some<(nothing: undefined) => void>());
adjustment.on("notify", some<(property: old.AdjustmentProperty) => void>());
adjustment.on("sync", some<(isAssigned: boolean) => void>());

const model = new core.SpinModel(some<old.SpinModelOptions | undefined>());
new core.SpinModel() satisfies core.SpinModel;
core.SpinModel.withRange(
  some<old.Numeric>(),
  some<old.Numeric>(),
  some<old.Numeric>(),
) satisfies core.SpinModel;
model.adjustment satisfies core.Adjustment;
model.value satisfies number | null;
model.valueAsInt satisfies number | null;
model.exact satisfies string | null;
model.text satisfies string;
model.typedText satisfies string | undefined;
model.digits satisfies number | undefined;
model.error satisfies old.ErrorCode | null;
model.rules satisfies old.ModelRules;
model.entry satisfies old.ModelEntry;
model.draft satisfies old.ModelEntry | undefined;
model.value = some<old.Numeric | null>();
model.text = some<string>();
model.digits = some<number | undefined>();
model.draft = some<old.ModelEntry | undefined>();
model.configure(some<old.SpinModelOptions>());
model.configure(some<old.SpinModelOptions>(), some<core.Adjustment | undefined>());
model.format(some<string | null>()) satisfies string;
model.format(some<string | null>(), some<old.Codec | undefined>());
model.spin(some<old.SpinDirection>());
model.spin(some<old.SpinDirection>(), some<old.Numeric | undefined>());
model.setRange(some<old.Numeric>(), some<old.Numeric>());
model.setIncrements(some<old.Numeric>(), some<old.Numeric>());
model.hold(some<old.ModelEntry>());
model.hold(some<old.ModelEntry>(), ["wrapped", 1]);
model.update();
model.commit();
model.destroy();
model.on("value-changed", some<(nothing: undefined) => void>()) satisfies () => void;
model.on("wrapped", some<(direction: 1 | -1) => void>());
model.on("sync", some<(isAssigned: boolean) => void>());

core.createCodec(some<string>()) satisfies old.Codec;
core.createCodec(some<string>(), some<Intl.NumberFormatOptions | undefined>());
core.printf(some<string>()) satisfies old.Codec;
core.printf(some<string>(), some<string | undefined>());

const field = some<dom.Field>();
dom.enhance(some<HTMLElement>()) satisfies dom.Field;
dom.enhance(some<HTMLElement>(), some<old.EnhanceOptions | undefined>());
field satisfies main.SpinButtonHandle;
field.value = some<old.Numeric | null>();
field.refresh();
field.refresh(some<old.EnhanceOptions | undefined>());
field.destroy();
dom.registerCodec(some<string>(), some<old.Codec>());
dom.bindRange(some<HTMLInputElement>(), adjustment) satisfies () => void;
dom.bindScroll(some<HTMLElement>(), some<old.ScrollBindingOptions>()) satisfies () => void;

const body = some<old.Body>();
ssr.renderSpinButton(some<old.SpinButtonProps>()) satisfies string;
ssr.readSpinButton(body, some<old.FieldProps>()) satisfies old.SpinButtonResult;
ssr.readSpinButton<old.SpinButtonRules>(body, some()) satisfies old.SpinButtonResult;
ssr.readSpinButton(body, { name: "n", label: "Amount", min: 1 }) satisfies old.SpinButtonResult;
// Rules that are annotated with the package's own types give no new error code either.
ssr.readSpinButton(body, some<ssr.SpinButtonRules>()) satisfies old.SpinButtonResult;
ssr.readSpinButton(body, some<main.SpinButtonProps>()) satisfies old.SpinButtonResult;
ssr.readSpinButtons(body, some<old.FieldProps>()) satisfies old.SpinButtonResult[];
ssr.readSpinButtons(body, some<main.SpinButtonProps>()) satisfies old.SpinButtonResult[];
ssr.spinButtonSchema(some<old.FieldProps>()) satisfies old.SpinButtonSchema;
ssr.spinButtonSchema(some<main.SpinButtonProps>()) satisfies ssr.SpinButtonSchema;

audit.auditElement(some<Element>()) satisfies Promise<old.Report>;
audit.auditElement(some<Element>(), some<old.AuditOptions | undefined>());
audit.auditPage(some<old.PlaywrightPage>()) satisfies Promise<old.Report>;
audit.auditPage(some<old.PlaywrightPage>(), some<old.AuditOptions | undefined>());
