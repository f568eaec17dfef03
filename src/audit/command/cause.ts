/** An error's own words. Playwright puts its method's name before them, and a log after them. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return (message.split("\n")[0] as string).replace(/^[a-z]\w+\.\w+: /, "");
}
