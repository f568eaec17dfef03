import { expect, onTestFinished, test, vi } from "vitest";
import { plainCodec } from "../core/codec.ts";
import { ruleOf } from "./assess.ts";
import { REGISTERED_EVENT, registerCodec, registerRule } from "./register.ts";
import { resolve } from "./settings.ts";

test("a name stands for its codec or its rule, on a server too", () => {
  const rule = () => "No";
  registerCodec("registered", plainCodec);
  registerRule("registered", rule);
  expect(resolve({ codec: "registered" }).codec).toBe(plainCodec);
  expect(ruleOf({ validate: "registered" })).toBe(rule);
});

test("a page hears of a registration", () => {
  const listener = vi.fn();
  vi.stubGlobal("document", new EventTarget());
  onTestFinished(() => void vi.unstubAllGlobals());
  document.addEventListener(REGISTERED_EVENT, listener);
  registerRule("registered", () => undefined);
  expect(listener).toHaveBeenCalledOnce();
});
