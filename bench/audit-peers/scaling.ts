// Times the command on pages of more and more fields.
import { command, serve } from "../../tests/audit/server.ts";
import { pageOf, widget } from "../../tests/audit/widgets.ts";

for (const count of [10, 20, 40, 80]) {
  const fields = Array.from({ length: count }, (_, index) => widget(`field${index}`));
  const site = await serve({ "/": pageOf(fields.join("")) });
  const start = performance.now();
  const { status, stdout } = await command([site.url]);
  const seconds = (performance.now() - start) / 1000;
  site.close();
  if (status !== 0) throw new Error(stdout);
  console.log(`${count} fields: ${seconds.toFixed(1)} s, ${(seconds / count).toFixed(2)} s each`);
}
