import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { bundleAuto, bundleForRequire, bundleLanguage } from "./bundles.ts";
import { writePageCode } from "./page-code.ts";

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.build.json"], {
  stdio: "inherit",
});
writePageCode();
chmodSync("dist/src/audit/command/cli.js", 0o755);
copyFileSync("src/style.css", "dist/style.css");
writeFileSync("dist/auto.js", await bundleAuto());
writeFileSync("dist/src/index.cjs", await bundleForRequire());
writeFileSync("dist/src/index.d.cts", 'export * from "./index.js";\n');
mkdirSync("dist/auto");
for (const file of readdirSync("src/locale/messages")) {
  const tag = file.replace(/\.ts$/, "");
  writeFileSync(`dist/auto/${tag}.js`, await bundleLanguage(tag));
}
