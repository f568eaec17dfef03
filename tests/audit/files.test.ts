import { linkSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { useFolder } from "./folder.ts";
import { command } from "./server.ts";

const file = useFolder();
const [page, baseline, state, setup] = ["a.html", "base.json", "state.json", "setup.mjs"].map((name) =>
  file(name, "kept"),
);
symlinkSync(page, file("soft.html"));
linkSync(page, file("hard.html"));
mkdirSync(file("real"));
symlinkSync(file("real"), file("alias"));

test.each([
  ["a page", [page, "--format", `html=${page}`]],
  ["a page given as an address", [`${pathToFileURL(page)}?a=1`, "--output", page]],
  ["a page behind a symbolic link", [page, "--format", `html=${file("soft.html")}`]],
  ["a page behind a hard link", [page, "--format", `html=${file("hard.html")}`]],
  ["a page, by the baseline", [page, "--baseline", page, "--update-baseline"]],
  ["the baseline", [page, "--baseline", baseline, "--format", `json=${baseline}`]],
  [
    "a new baseline",
    [page, "--baseline", file("real/new"), "--update-baseline", "--output", file("alias/new")],
  ],
  ["the storage state", [page, "--storage-state", state, "--output", state]],
  ["the setup", [page, "--setup", setup, "--output", setup]],
])("writing over %s is refused", async (_, args) => {
  expect(await command(args)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("the same file is"),
  });
  for (const input of [page, baseline, state, setup]) expect(readFileSync(input, "utf8")).toBe("kept");
});

test.each([
  [Buffer.from('\ufeff{ "version": 2, "findings": [] }', "utf16le"), "not valid for encoding utf-8"],
  ['{ "version": 3, "findings": [] }', "has version 3"],
  ['{ "version": 2, "findings": [{ "rule": "label", "field": "a" }] }', "is not a baseline"],
])("a baseline that cannot be read names the cause: %#", async (content, cause) => {
  expect((await command([page, "--baseline", file("bad.json", content)])).stderr).toContain(cause);
});
