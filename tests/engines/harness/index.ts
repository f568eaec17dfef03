export { Key } from "selenium-webdriver";
export { type Browser, eventually, inEngines } from "./browser.ts";
export { compose, confirmComposition, pressWhileComposing } from "./composition.ts";
export { Form, inForm, withHosts, withoutValidation } from "./form.ts";
export * from "./input.ts";
