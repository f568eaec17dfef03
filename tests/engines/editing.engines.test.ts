import { describe } from "vitest";
import { inEngines } from "./harness/index.ts";
import { events } from "./suites/events.ts";
import { keys } from "./suites/keys.ts";
import { leaks } from "./suites/leaks.ts";
import { pointer } from "./suites/pointer.ts";
import { reading } from "./suites/reading.ts";
import { seenIsPosted } from "./suites/seen-is-posted.ts";
import { text } from "./suites/text.ts";

inEngines(
  (browser) => {
    describe("reading numbers", () => reading(browser));
    describe("events", () => events(browser));
    describe("keys", () => keys(browser));
    describe("pointer", () => pointer(browser));
    describe("text editing", () => text(browser));
    describe("what is seen is posted", () => seenIsPosted(browser));
    describe("leaks", () => leaks(browser));
  },
  { backForwardCache: false },
);
