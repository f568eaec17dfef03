export type { Edge } from "./bindings/axes.ts";
export { bindRange } from "./bindings/bind-range.ts";
export type { ScrollBindingOptions } from "./bindings/bind-scroll.ts";
export { bindScroll } from "./bindings/bind-scroll.ts";
export { enhance } from "./hosts/html/enhance.ts";
export type { EnhanceOptions, Field } from "./hosts/html/enhanced-field.ts";
export { registerCodec } from "./hosts/html/register.ts";
