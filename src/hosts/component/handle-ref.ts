import type { Attributes } from "../../markup/attributes.ts";

type Ref = ((handle: unknown) => unknown) | { current: unknown };

/** Which ref holds which handle. */
export interface Holding {
  held?: readonly [Ref, unknown] | undefined;
}

function setRef(ref: Ref | undefined, handle: unknown): void {
  if (typeof ref === "function") ref(handle);
  else if (ref) ref.current = handle;
}

/** Gives the handle to the ref among the props. A ref is called only when it gains or loses the handle. */
export function handOver(holding: Holding, props: object, source?: { readonly handle: unknown }): void {
  const { handleRef, ref } = props as Attributes;
  const wanted = (handleRef ?? ref) as Ref | undefined;
  const handle = wanted && source?.handle;
  const [last, lastHandle] = holding.held ?? [];
  if (handle ? wanted === last && handle === lastHandle : !last) return;
  setRef(last, null);
  holding.held = wanted && handle ? [wanted, handle] : undefined;
  if (handle) setRef(wanted, handle);
}
