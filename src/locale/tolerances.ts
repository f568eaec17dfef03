// Every spelling that the parser takes from a list and not from `Intl`, each with its reason.

/** Input methods, word processors and Arabic keyboards write these for the ASCII marks. */
export const LOOKALIKES: Record<string, string> = { "。": ".", "、": ",", "،": ",", "’": "'", "٪": "%" };

/** Shops print these abbreviations far more often than the symbols that `Intl` has. Messages may have others. */
export const ABBREVIATIONS: Record<string, string> = { CHF: "Fr", INR: "Rs", BHD: "BD", KWD: "KD" };

/** `$.50` is fifty cents, though the dot of `Rs.50` or `₹.50` may belong to the currency. */
export const SIGN_BEFORE_CENTS = /([$£€])(?=\.\d)/;

/** Where the decimal mark is a comma, `€.50` and `$.500` are also written for whole amounts. */
export const SIGN_BEFORE_FOREIGN_CENTS = /([$£])(?=\.\d\d?\b)/;

/** The dashes of `12,-` stand for "no cents" across Europe, and a minus never follows a bare decimal mark. */
export const NO_CENTS = /(\d[.,٫])-+/;

/** The mark that closes a price in some currencies. Elsewhere it may mean something else: `5/-` was five shillings. */
export const CLOSING_MARKS: [currencies: RegExp, mark: string][] = [
  // Scandinavia: 12:-
  [/SEK|NOK|DKK/, ":-+"],
  // South Asia and East Africa: 12/- and 12/=
  [/INR|PKR|LKR|NPR|BDT|KES|TZS|UGX/, "/[=-]"],
];

/** In these, the dash of `$500-` is a statement's minus. In others it may close the price, as in `¥10,000-`. */
export const MINUS_AFTER_WHOLE = /USD|EUR|GBP|CAD|AUD|NZD/;

/** Swiss prices write fifty centimes as `-.50`. Other currencies do so only with a comma: `-,50`. */
export const OPENS_WITH_DASH = "CHF";

/** `5k` is `5K` to everyone. Other single letters keep their case, since `5m` may be metres or a thousand. */
export const CASELESS_MAGNITUDE = /^(k|\S{2,})$/i;
