import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { createCodec } from "../../src/core.ts";
import { blocksOf, reactBlocks } from "./samples.ts";

const FOLDER = ".cache/docs";
const PAGES = [
  "README.md",
  ...readdirSync("docs").flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];
const read = (path) => readFileSync(path, "utf8");

/** What the compiler says of these files, by the project's own settings. */
function typeErrors(name, files, compilerOptions = {}) {
  const folder = join(FOLDER, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [file, source] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), file.endsWith(".d.ts") ? source : `${source}\nexport {};\n`);
  }
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: "../../../tsconfig.json", compilerOptions, include: ["."], exclude: [] }),
  );
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", "-p", folder],
    { encoding: "utf8" },
  );
  return status === 0 ? "" : stdout + stderr || `tsc ended with ${status}`;
}

const REACT_CODE = reactBlocks().map(({ code }) => code);

test.each([
  ["Preact", 8, {}],
  ["React", 3, { jsxImportSource: "react", module: "preserve" }],
])("every TypeScript sample compiles, with the settings of %s", (framework, count, settings) => {
  // Each page has a folder, so that its samples can import each other.
  const samples = PAGES.flatMap((page) =>
    blocksOf(page)
      .filter(({ language }) => /^tsx?$/.test(language))
      .filter(({ code }) => REACT_CODE.includes(code) === (framework === "React"))
      .map(({ language, file, code }, index) => [join(page, file ?? `${index + 1}.${language}`), code]),
  );
  expect(samples.length).toBeGreaterThan(count);
  const styles = { "styles.d.ts": 'declare module "*.css";' };
  expect(typeErrors("samples", { ...Object.fromEntries(samples), ...styles }, settings)).toBe("");
});

function undocumentedProps(reference) {
  const names = [...reference.matchAll(/^\| (.*?) \|/gm)].flatMap(([, cell]) =>
    [...cell.matchAll(/`(\w+)/g)].map(([, name]) => name),
  );
  const source = `
    import type { TextProps } from "../../../src/hosts/component/entry.ts";
    import type { SpinProps } from "../../../src/hosts/component/props.ts";
    type Documented = ${[...names, "required"].map((name) => `"${name}"`).join(" | ")};
    export const missing: Record<Exclude<keyof SpinProps | keyof TextProps, Documented>, never> = {};`;
  return typeErrors("props", { "props.ts": source });
}

test("every public prop has a row in the reference", () => {
  const reference = read("docs/reference.md");
  expect(undocumentedProps(reference)).toBe("");
  expect(undocumentedProps(reference.replace("| `climbRate`", "| gone"))).toContain("climbRate");
});

test("the types demand a name for the field", () => {
  const source = `
    import { Entry, SpinButton, type SpinButtonProps } from "preact-spinbutton";
    export const named = [<SpinButton label="A" />, <SpinButton aria-label="A" />, <Entry aria-labelledby="a" />];
    // @ts-expect-error
    export const unnamed = <SpinButton name="a" />;
    // @ts-expect-error
    export const unnamedEntry = <Entry name="a" />;
    // @ts-expect-error
    export const wrong: SpinButtonProps = { label: "A", onChange: (value: string) => value };`;
  expect(typeErrors("names", { "names.tsx": source })).toBe("");
});

test("the types let the server read with the component's own props", () => {
  const source = `
    import type { SpinButtonProps } from "preact-spinbutton";
    import { readSpinButton, spinButtonSchema } from "preact-spinbutton/ssr";
    declare const props: SpinButtonProps;
    export const read = [readSpinButton({}, props), spinButtonSchema({ name: "a", label: "A", defaultValue: 1 })];`;
  expect(typeErrors("rules", { "rules.ts": source })).toBe("");
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  // Both [text](target) and [name]: target.
  const links = /(?:\]\(|(?<=^\[[\w-]+)\]: )(?!https?:)([^)#\n]*)#?([^)\n]*)/gm;
  const broken = [...read(page).matchAll(links)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the parsing examples are true", () => {
  const rows = [...read("docs/locales.md").matchAll(/^\| ([a-z]{2}[-A-Z]*) \| `(.*)` \| (.*) \|$/gm)];
  expect(rows.length).toBeGreaterThan(5);
  for (const [, locale, text, result] of rows) {
    const reading = createCodec(locale).parse(text);
    expect(reading.exact ?? reading.error, text).toBe(result);
  }
});
