// Times the command, with default flags, on pages of sound fields with steppers that repeat while held.
import { counter } from "../../tests/audit/counters.ts";
import { command, serve } from "../../tests/audit/server.ts";
import { pageOf } from "../../tests/audit/widgets.ts";

const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10, 100];
for (const count of counts) {
  const root = 'data-repeat="500"';
  const fields = Array.from({ length: count }, (_, index) => counter(`field${index}`, { root }));
  const site = await serve({ "/": pageOf(fields.join("")) });
  const start = performance.now();
  const { status, stdout } = await command([site.url]);
  const seconds = (performance.now() - start) / 1000;
  site.close();
  if (status !== 0) throw new Error(stdout);
  console.log(`${count} fields: ${seconds.toFixed(1)} s, ${(seconds / count).toFixed(2)} s each`);
}
