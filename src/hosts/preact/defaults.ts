import { createContext } from "preact";

/** What the nearest `SpinButtonProvider` gives. */
export const Defaults = /* @__PURE__ */ createContext<object | undefined>(undefined);
