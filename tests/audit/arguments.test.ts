import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { HELP, parseCommand } from "../../src/audit/command/arguments.ts";
import { importPeer } from "../../src/audit/drivers/peers.ts";
import { RULES } from "../../src/audit/rules/index.ts";
import { command } from "./server.ts";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

test.each([
  [[], "Name at least one address"],
  [["ftp://shop.test/"], "not an http, https or file address"],
  [["a.html", "--colour"], "Unknown option '--colour'"],
  [["a.html", "--format", "toString"], 'Unknown format "toString"'],
  [["a.html", "--format", "json="], "lacks a file name"],
  [["a.html", "--format", "json", "--format", "sarif"], "Only one --format can go without a file"],
  [["a.html", "--format", "json=x", "--format", "sarif=./x"], "same file"],
  [["a.html", "--sample", "1.5"], "--sample takes a whole number"],
  [["a.html", "--timeout", "5"], "or seconds, as in 30s"],
  [["a.html", "--header", "Bearer abc"], '--header takes "Name: value"'],
  [["a.html", "--disable", "label,nonsense"], 'Cannot disable "nonsense"'],
  [["a.html", "--disable", "posted-value"], "value-posted"],
  [["a.html", "--strict", "--no-strict"], "not both"],
  [["a.html", "--update-baseline"], "needs --baseline"],
  [["a.html", "--omit-baselined"], "needs --baseline"],
  [["a.html", "--allow-submit"], "needs --setup"],
  [["a.html", "--wait-for", " "], "needs a selector"],
  [["a.html", "--baseline", here("absent.json")], "Create it with --update-baseline"],
  [["a.html", "--baseline", here("../../package.json"), "--update-baseline"], "is not a baseline"],
  [["a.html", "--storage-state", here("widgets.ts")], "it is not JSON"],
  [["a.html", "--setup", here("absent.mjs")], "Cannot load the setup module"],
  [["a.html", "--setup", here("fixtures/widget.js")], "must export a function as its default"],
])("%j exits with 2 and says why", async (args, cause) => {
  expect(await command(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test.each([
  [[], [{ format: "text" }]],
  [["--format", "json"], [{ format: "json" }]],
  [
    ["--format", "sarif=a=b"],
    [{ format: "sarif", file: "a=b" }, { format: "text" }],
  ],
  [
    ["--format", "junit", "--output", "x"],
    [{ format: "junit", file: "x" }, { format: "text" }],
  ],
])("%j writes %j", (args, outputs) => {
  expect(parseCommand(["a.html", ...args]).outputs).toEqual(outputs);
});

test.each([
  [[], true],
  [["--strict"], true],
  [["--no-strict"], false],
])("%j makes strict %s", (args, strict) => {
  expect(parseCommand(["a.html", ...args]).audit.strict).toBe(strict);
});

test("each rule has a file named for its id, and is in the list", () => {
  const files = readdirSync(here("../../src/audit/rules")).filter(
    (name) => !/^(index|rule)\.|\.test\./.test(name),
  );
  expect(files.toSorted()).toEqual(RULES.map(({ id }) => `${id}.ts`).toSorted());
});

test("--help prints the usage, and the manual covers every option and rule", async () => {
  expect(await command(["--help"])).toEqual({ status: 0, stdout: HELP, stderr: "" });
  const manual = readFileSync(here("../../docs/audit.md"), "utf8");
  const names = [...HELP.match(/--[a-z-]+/g), ...RULES.map(({ id }) => id)];
  expect(names.filter((name) => !manual.includes(`\`${name}`))).toEqual([]);
});

test("a missing peer says how to install it", async () => {
  const missing = Object.assign(new Error("Cannot find package"), { code: "ERR_MODULE_NOT_FOUND" });
  await expect(importPeer("axe-core", () => Promise.reject(missing))).rejects.toThrow(
    "npm install --save-dev axe-core",
  );
});
