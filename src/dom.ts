export type { Edge } from "./bindings/axes.ts";
export { bindRange } from "./bindings/bind-range.ts";
export type { ScrollBindingOptions } from "./bindings/bind-scroll.ts";
export { bindScroll } from "./bindings/bind-scroll.ts";
export { registerCodec, registerRule } from "./field/register.ts";
export type { EnhanceOptions, Field } from "./hosts/html/enhance.ts";
export { enhance } from "./hosts/html/enhance.ts";
