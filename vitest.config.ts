import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

const NEEDS_BROWSER = "**/*.{browser,engines,orca,package}.test.*";

function project(
  name: string,
  include: string,
  test: TestProjectInlineConfiguration["test"] = {},
): TestProjectInlineConfiguration {
  // Generous, because these only end a hang: no test measures time.
  const timeouts = { testTimeout: 120_000, hookTimeout: 300_000, expect: { poll: { timeout: 15_000 } } };
  return { extends: true, test: { name, include: [include], ...timeouts, ...test } };
}

const needsChromium = { globalSetup: "tests/support/get-chromium.ts" };
const COMPONENT_TESTS = "tests/components/*.test.tsx";
const REACT_18 = fileURLToPath(new URL("tests/support/react-18/node_modules", import.meta.url));

/** Component tests in jsdom. `packages` puts another version in the place of each. */
function onFramework(
  name: string,
  version: string,
  include: string,
  packages: Record<string, string> = {},
): TestProjectInlineConfiguration {
  const [framework, other] = version.startsWith("react") ? ["react", "preact"] : ["preact", "react"];
  const alias = [
    { find: "#framework", replacement: `/tests/support/${framework}.ts` },
    { find: /^preact-spinbutton$/, replacement: framework === "react" ? "/src/react.ts" : "/src/index.ts" },
    ...Object.entries(packages).map(([name, replacement]) => ({
      find: new RegExp(`^${name}(?=/|$)`),
      replacement,
    })),
  ];
  const test = {
    environment: "jsdom",
    globals: true,
    // The random agreement test is about the engine, so the other frameworks take only a sample of it.
    env: { FRAMEWORK: version, ...(name !== "component" && { RUNS: process.env.RUNS ?? "100" }) },
    // Starting jsdom takes longer than most of these files do. But axe, in the main project, needs a page of its own.
    isolate: name === "component",
    setupFiles: "tests/support/each-test.ts",
    exclude: [`**/*.${other}.test.tsx`, "**/node_modules/**"],
    // Inlined, so that they get the same Preact as the tests.
    server: { deps: { inline: [/preact/] } },
  };
  return {
    ...project(name, include, test),
    resolve: { alias },
    oxc: { jsx: { runtime: "automatic", importSource: framework } },
  };
}

export default defineConfig({
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  resolve: {
    alias: [
      { find: /^preact-spinbutton$/, replacement: "/src/index.ts" },
      { find: /^preact-spinbutton\/(core|dom|react)$/, replacement: "/src/$1.ts" },
      { find: "preact-spinbutton/audit", replacement: "/src/audit/index.ts" },
      { find: "preact-spinbutton/read", replacement: "/ssr/read.ts" },
      { find: "preact-spinbutton/ssr", replacement: "/ssr/index.ts" },
      { find: /^preact-spinbutton\/(messages\/.*)/, replacement: "/src/locale/$1.ts" },
    ],
  },
  test: {
    reporters: "dot",
    tags: [{ name: "slow", description: "Left out of .ci/run, unless that is given --all." }],
    // A worker waits for its browser much of the time, so two cores carry two.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      project("unit", "{src,ssr,a11y-tests,tests,examples}/**/*.test.ts", {
        // These touch no DOM, so they can share a worker and load the source once.
        isolate: false,
        // They only compute. A limit cannot stop an endless loop, and would fail a right answer on a busy machine.
        testTimeout: 0,
        exclude: ["**/node_modules/**", "tests/{audit,contract,docs}/**", NEEDS_BROWSER],
      }),
      project("contract", "tests/{contract,docs}/**/*.test.ts", { exclude: [NEEDS_BROWSER] }),
      onFramework("component", "preact-11", "{a11y-tests,tests}/**/*.test.tsx"),
      onFramework("preact-10", "preact-10", COMPONENT_TESTS, { preact: "preact10" }),
      onFramework("react-19", "react-19", COMPONENT_TESTS),
      onFramework("react-18", "react-18", COMPONENT_TESTS, {
        react: `${REACT_18}/react`,
        "react-dom": `${REACT_18}/react-dom`,
      }),
      // One of these runs axe on the whole catalogue.
      project("browser", "a11y-tests/**/*.browser.test.ts", { ...needsChromium, testTimeout: 900_000 }),
      project("stacks", "{src,tests/!(audit)}/**/*.browser.test.ts", needsChromium),
      project("examples", "examples/**/*.browser.test.ts", needsChromium),
      project("audit", "tests/audit/**/*.test.ts", needsChromium),
      project("engines", "tests/**/*.engines.test.ts", needsChromium),
      project("screen-reader", "a11y-tests/**/*.orca.test.ts", { fileParallelism: false }),
      project("package", "tests/**/*.package.test.ts", needsChromium),
    ],
  },
});
