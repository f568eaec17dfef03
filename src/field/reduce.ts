import type { Action } from "./actions.ts";
import {
  accepted,
  cancel,
  commit,
  committedOf,
  edit,
  type Outcome,
  outdated,
  spin,
  travel,
} from "./commits.ts";
import { conclude } from "./conclude.ts";
import { lapse } from "./proposals.ts";
import { controlled, reconfigure } from "./reconfigure.ts";
import type { ModelSettings } from "./settings.ts";
import { given, type State } from "./state.ts";

/** The one way that a field's state changes. It is pure: the caller shows the new state, and then delivers the events. */
export function reduce(state: State, action: Action, settings: ModelSettings): Outcome {
  const to = (changes: Partial<State>): Outcome => ({ state: { ...state, ...changes } });
  switch (action.type) {
    case "edit":
      return to(edit(state, action.draft));
    case "compose":
      return to({ isComposing: action.isComposing });
    case "takeOver": {
      const { draft, entry } = state;
      const { text } = action;
      return to({ isEnhanced: true, draft: text === undefined ? draft : { ...(draft ?? entry), text } });
    }
    case "commit":
      if (action.entry) return to(commit(state, accepted(state, action.entry, settings), "input", settings));
      return state.draft ? reduce(state, { type: "confirm" }, settings) : { state };
    case "confirm":
      return to(commit(state, committedOf(state, settings), "input", settings));
    case "cancel":
      return cancel(state, settings);
    case "clear":
      return to(commit(state, { exact: null }, "clear", settings));
    case "spin":
      return spin(state, action, settings);
    case "release":
      return to({ spinning: state.spinning && { ...state.spinning, isReleased: true } });
    case "undo":
    case "redo":
      return to(travel(state, action.type === "undo", settings));
    case "assign": {
      const { entry, parent } = action;
      return to({
        ...given(state, entry),
        ...(parent && { unreported: "input", toldValue: parent.entry.exact }),
      });
    }
    case "restore":
      return to({
        ...given(state, action.entry),
        toldValue: state.toldValue,
        unreported: action.reason,
        isTouched: false,
        serverError: outdated(state),
      });
    case "configure":
      return to(reconfigure(state, action, settings));
    case "serverError":
      return to({ serverError: action.error });
    case "customMessage":
      return to({ customMessage: action.message });
    case "notice":
      return to({ notice: action.message });
    case "check":
      return to({ isTouched: true });
    case "answer":
      return to({ question: action.question });
    case "lapse": {
      const lapsed = { ...state, proposals: lapse(state.proposals, action.isFinal) };
      return to(action.parent ? controlled(lapsed, action.parent, settings) : lapsed);
    }
    case "refresh":
      return { state };
    case "conclude":
      return conclude(state, action, settings);
  }
}
