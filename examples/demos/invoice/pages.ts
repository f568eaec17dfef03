import { html } from "hono/html";
import { amountOf, COLUMNS, type Column, EURO, type Row } from "./rows.ts";
import { type Language, WORDS } from "./words.ts";

type Html = ReturnType<typeof html>;

const MONEY = { en: new Intl.NumberFormat("en", EURO), de: new Intl.NumberFormat("de", EURO) };

function money(rows: Row[], lang: Language): string {
  const amount = amountOf(rows);
  return amount ? MONEY[lang].format(amount) : WORDS[lang].incomplete;
}

/** A label and a number input: `auto` adds the rest. The stable id lets a morph find the field again. */
function field(row: Row, column: Column, lang: Language): Html {
  const { min, max, step, format } = COLUMNS[column];
  const result = row[column];
  const id = `${column}-${row.id}`;
  // A number input cannot hold unreadable text, so that goes back in data-spinbutton.
  const isUnreadable = !result.ok && (result.error === "not-a-number" || result.error === "ambiguous");
  const text = isUnreadable ? result.text : undefined;
  const value = result.ok ? result.exact : text ? "" : result.text;
  return html`
    <div data-spinbutton="${JSON.stringify({ format, text })}">
      <label for="${id}">${WORDS[lang][column]} ${row.id}</label>
      <input type="number" id="${id}" name="${column}" value="${value}" min="${min}" max="${max}" step="${step}" required>
      ${result.ok ? "" : html`<div class="spinbutton-error">${result.message}</div>`}
    </div>`;
}

function editableRow(row: Row, lang: Language): Html {
  const words = WORDS[lang];
  return html`
    <tr id="row-${row.id}">
      <th scope="row">${row.id}<input type="hidden" name="row" value="${row.id}"></th>
      <td>${field(row, "quantity", lang)}</td>
      <td>${field(row, "price", lang)}</td>
      <td id="amount-${row.id}" class="money">${money([row], lang)}</td>
      <td>
        <button name="remove" value="${row.id}" formnovalidate hx-post="/invoice?lang=${lang}" hx-swap="morph"
          aria-label="${words.remove}: ${words.item} ${row.id}">${words.remove}</button>
      </td>
    </tr>`;
}

/** Save comes first, because Enter presses a form's first button. Without scripts, every button posts the page. */
export function form(rows: Row[], lang: Language): Html {
  const words = WORDS[lang];
  return html`
    <form id="invoice" method="post" action="/invoice?lang=${lang}"
      hx-ext="morph" hx-target="this" hx-sync="this:queue all">
      <div class="summary">
        <label for="total">${words.total}</label>
        <output id="total">${money(rows, lang)}</output>
        <button name="save">${words.save}</button>
      </div>
      <table hx-post="/invoice/amounts?lang=${lang}" hx-trigger="input delay:100ms" hx-swap="none">
        <thead>
          <tr>
            <th scope="col">${words.item}</th>
            <th scope="col">${words.quantity}</th>
            <th scope="col">${words.price}</th>
            <th scope="col" class="money">${words.amount}</th>
            <th scope="col">${words.action}</th>
          </tr>
        </thead>
        <tbody>${rows.map((row) => editableRow(row, lang))}</tbody>
      </table>
      <p><button id="add" name="add" formnovalidate hx-post="/invoice?lang=${lang}" hx-swap="morph">${words.add}</button></p>
    </form>`;
}

/** Only the amounts, so that an answer that comes late cannot undo an edit. */
export function amounts(rows: Row[], lang: Language): Html {
  const update = (id: string, of: Row[]): Html =>
    html`<div id="${id}" hx-swap-oob="innerHTML">${money(of, lang)}</div>`;
  return html`${rows.map((row) => update(`amount-${row.id}`, [row]))}${update("total", rows)}`;
}

/** The values as the server has them. */
export function receipt(rows: Row[], lang: Language): Html {
  const words = WORDS[lang];
  const cells = ({ id, quantity, price }: Row): Html =>
    html`<tr><th scope="row">${id}</th><td>${quantity.ok && quantity.exact}</td><td>${price.ok && price.exact}</td></tr>`;
  return html`
    <p>${words.total}: <data value="${amountOf(rows)}">${money(rows, lang)}</data></p>
    <table>
      <thead><tr><th>${words.item}</th><th>${words.quantity}</th><th>${words.price}</th></tr></thead>
      <tbody>${rows.map(cells)}</tbody>
    </table>`;
}

export function page(title: string, content: Html, lang: Language): Html {
  return html`<!doctype html>
    <html lang="${lang}">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="htmx-config" content='{"includeIndicatorStyles":false}'>
        <title>${title}</title>
        <link rel="stylesheet" href="/invoice/style.css">
        <script defer src="/invoice/htmx.js"></script>
        <script defer src="/invoice/idiomorph.js"></script>
        <script defer src="/invoice/de.js"></script>
        <script defer src="/invoice/auto.js"></script>
      </head>
      <body>
        <nav>
          <a href="/invoice?lang=en" lang="en">English</a>
          <a href="/invoice?lang=de" lang="de">Deutsch</a>
        </nav>
        <main>
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;
}
