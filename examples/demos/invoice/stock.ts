import type { ValidateAsync } from "preact-spinbutton/read";
import { type Language, WORDS } from "./words.ts";

/** The stock check of a quantity. The server gets the stock from its warehouse, and the browser from the server. */
export function stockRule(
  lang: Language,
  stockOf: (article: string, signal: AbortSignal) => Promise<number>,
): ValidateAsync {
  return async (quantity, { other, signal }) => {
    const article = other("article").exact;
    if (quantity === null || article === null) return;
    const stock = await stockOf(article, signal);
    return quantity > stock && WORDS[lang].inStock(stock);
  };
}
