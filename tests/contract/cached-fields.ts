const format = { style: "currency", currency: "EUR" } as const;
const euros = { locale: "de-DE", format, min: 0, step: "0.01" };

/** The props that commit f8ba9c3 rendered `cached-fields.txt` with. */
export const CACHED_FIELDS = {
  price: { ...euros, defaultValue: "1234.5" },
  weight: { locale: "de-DE", defaultValue: "1.234" },
  grouped: { locale: "de-DE", fallback: "text", defaultValue: "1234" },
  english: { fallback: "text", defaultValue: "1234" },
  box: { stepping: false, defaultValue: "1.234" },
  germanBox: { locale: "de-DE", stepping: false, defaultValue: "1.234" },
  island: { ...euros, host: "preact", defaultValue: "19.99" },
} as const;
