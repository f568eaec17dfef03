import { registerRule } from "preact-spinbutton/read";

// The server and the page both load this, as a site's own rules would be.

registerRule("fewer than a", (value, { other }) => {
  const limit = other("a").value;
  return value !== null && limit !== null && value >= limit
    ? "{label} must be fewer than Field 1."
    : undefined;
});

registerRule("more than b", (value, { other }) => {
  const limit = other("b").value;
  return value !== null && limit !== null && value <= limit
    ? "{label} must be more than Field 2."
    : undefined;
});

registerRule("in stock", async (value) => {
  const page = globalThis as { asked?: unknown[] };
  page.asked = [...(page.asked ?? []), value];
  await new Promise((resolve) => setTimeout(resolve, 100));
  return Number(value) > 3 && "Only 3 are left.";
});
