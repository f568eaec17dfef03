// All that a host may use of the engine.

export type { View } from "../markup/view.ts";
export { connect, defer } from "./connect.ts";
export type { Answer, Connection, Elements, FieldInput, FieldOptions, WaitingHost } from "./field.ts";
export type { SpinButtonHandle } from "./handle.ts";
export { mayWait } from "./waiting.ts";

// For a host that reads and adds markup itself. None of these reaches a field's state.

export { placeOf } from "./attributes.ts";
export { leftIn } from "./facade.ts";
export { BUTTONS, NAMED, readLabel } from "./paint-options.ts";
export { carrierSettings, settingsFor, textSettingsOf } from "./sources.ts";

// For `Entry`, which edits, shows messages and waits for its parent as a spin button does.

export { textBehaviours } from "./behaviours/all.ts";
export type { Listeners, Member } from "./field.ts";
export { forgetMessages, paintMessages } from "./paint-message.ts";
export { nameButton } from "./paint-options.ts";
export { waitForParent } from "./parent-wait.ts";
export { listenOn } from "./parts.ts";
export { joinScope, leaveScope } from "./scope.ts";
export { holdSubmit } from "./submit.ts";
