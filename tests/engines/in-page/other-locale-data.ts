/** Makes this browser write French dollars with another group space and sign than the server does. */
const OTHER: Record<string, string> = { group: "\u00a0", currency: "US$" };

Intl.NumberFormat = class extends Intl.NumberFormat {
  override formatToParts(number: number): Intl.NumberFormatPart[] {
    return super.formatToParts(number).map(({ type, value }) => ({ type, value: OTHER[type] ?? value }));
  }

  override format(number: number): string {
    return this.formatToParts(number)
      .map(({ value }) => value)
      .join("");
  }
} as typeof Intl.NumberFormat;
