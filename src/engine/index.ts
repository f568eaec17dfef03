// All that a host may use of the engine.

export type { View } from "../markup/view.ts";
// For a host that reads and adds markup itself.
export { placeOf } from "./attributes.ts";
// For a plain text field, which edits, speaks and waits as a spin button does.
export { textBehaviours } from "./behaviours/all.ts";
export { connect } from "./connect.ts";
export { type FocusRequest, focusInput, insertText } from "./editing.ts";
export type {
  Answer,
  Connection,
  Elements,
  FieldInput,
  FieldOptions,
  Host,
  Listeners,
  Member,
} from "./field.ts";
export type { SpinButtonHandle } from "./handle.ts";
export {
  ADDED,
  create,
  guard,
  hasFocus,
  languageOf,
  listen,
  ofInput,
  onAny,
  setAttribute,
  setAttributes,
  setNativeValidity,
  setNativeValue,
  treeOf,
} from "./page.ts";
export { forgetMessages, paintMessages } from "./paint-message.ts";
export { BUTTONS, NAMED, nameButton, readLabel } from "./paint-options.ts";
export { type ParentWait, waitForParent } from "./parent-wait.ts";
export { listenOn } from "./parts.ts";
export { joinScope, leaveScope } from "./scope.ts";
export { carrierSettings, settingsFor, textSettingsOf } from "./sources.ts";
export { holdSubmit } from "./submit.ts";
