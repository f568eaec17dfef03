// Stands for a database, which keeps prices in cents.

export const SAMPLE_INVOICE = Array.from({ length: 50 }, (_, row) => ({
  article: 101 + row,
  quantity: (row % 4) + 1,
  cents: row * 2500 + 10,
}));

const STOCK = new Map(SAMPLE_INVOICE.map(({ article }, row) => [String(article), (row + 1) * 10]));

export async function stockOf(article: string): Promise<number> {
  return STOCK.get(article) ?? 0;
}
