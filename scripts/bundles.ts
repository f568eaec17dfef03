import { relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build, type Plugin } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const OLDEST_BROWSERS = ["safari15.4", "firefox115", "chrome99"];

/** Bundles TypeScript for a browser. Its imports are relative to the project's root. */
export async function bundle(contents: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT, loader: "tsx" },
    absWorkingDir: ROOT,
    tsconfig: `${ROOT}tsconfig.json`,
    bundle: true,
    minify: true,
    format: "iife",
    target: OLDEST_BROWSERS,
    ...options,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

/** The file behind `preact-spinbutton/auto`. It is ASCII, and runs as a classic script or a module. */
export function bundleAuto(): Promise<string> {
  return bundle('import "./src/auto.ts";');
}

/** The file behind `preact-spinbutton/auto/<tag>`. It may load before or after `auto`. */
export function bundleLanguage(tag: string): Promise<string> {
  return bundle(`
    import messages from "./src/locale/messages/${tag}.ts";
    import { registerLanguage } from "./src/field/register.ts";
    registerLanguage(${JSON.stringify(tag)}, messages);
  `);
}

/**
 * The file that Node gives to `require("preact-spinbutton")`. Preact 10 has one build for `require` and another for
 * `import`, and hooks work only in the one that renders. So the components are CommonJS here, and they require the
 * package's other modules, of which there is then still one copy.
 */
export function bundleForRequire(): Promise<string> {
  const onlyComponents: Plugin = {
    name: "only-components",
    setup({ onResolve }) {
      onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const file = relative(`${ROOT}src`, resolve(resolveDir, path)).replaceAll("\\", "/");
        const isComponent = /^(index\.ts|node\.ts|hosts\/)/.test(file);
        return isComponent ? undefined : { path: `./${file.replace(/\.ts$/, ".js")}`, external: true };
      });
    },
  };
  return bundle('export * from "./src/node.ts";', {
    format: "cjs",
    target: "node20",
    minify: false,
    packages: "external",
    plugins: [onlyComponents],
  });
}
