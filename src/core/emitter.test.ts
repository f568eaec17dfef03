import { expect, test, vi } from "vitest";
import { Emitter } from "./emitter.ts";

test("a listener hears its own event until it stops, and stopping twice is harmless", () => {
  const [emitter, listener, other] = [new Emitter(), vi.fn(), vi.fn()];
  const stop = emitter.on("a", listener);
  emitter.on("a", other);
  emitter.emit(["a", 1], ["b", 2]);
  stop();
  stop();
  emitter.emit(["a", 3]);
  expect([listener.mock.calls, other.mock.calls]).toEqual([[[1]], [[1], [3]]]);
});

test("an event reaches neither a listener that it adds nor one that it removes", () => {
  const [emitter, added, removed] = [new Emitter(), vi.fn(), vi.fn()];
  emitter.on("a", () => {
    emitter.on("a", added);
    stop();
  });
  const stop = emitter.on("a", removed);
  emitter.emit(["a"]);
  expect([added.mock.calls, removed.mock.calls]).toEqual([[], []]);
});

test("the first error is thrown once every listener has run", () => {
  const [emitter, last] = [new Emitter(), vi.fn()];
  emitter.on("a", (message) => {
    throw new Error(message);
  });
  emitter.on("a", last);
  expect(() => emitter.emit(["a", "first"], ["a", "second"])).toThrow("first");
  expect(last).toHaveBeenCalledTimes(2);
});
