import { html } from "hono/html";
import { createCodec } from "preact-spinbutton/core";
import type { Html } from "../../site/layout.ts";
import { ID_PLACEHOLDER, MAX_ROWS } from "./numbering.ts";
import { amountOf, COLUMNS, type Column, EURO, nameOf, newRow, type Row } from "./rows.ts";
import { type Language, WORDS } from "./words.ts";

export const SCRIPTS = html`
  <meta name="htmx-config" content='{"includeIndicatorStyles":false,"timeout":15000}'>
  <script defer src="/invoice/htmx.js"></script>
  <script defer src="/invoice/de.js"></script>
  <script defer src="/invoice/auto.js"></script>
  <script defer src="/invoice/editor.js"></script>`;

function money(rows: Row[], lang: Language): string {
  const amount = amountOf(rows);
  return amount ? createCodec(lang, EURO).format(amount) : WORDS[lang].incomplete;
}

function idAndFocus(id: string, focusId: string | undefined): Html {
  return html`id="${id}"${id === focusId ? " autofocus" : ""}`;
}

/** A label and a number input: `auto` adds the rest. */
function field(row: Row, column: Column, lang: Language, focusId?: string): Html {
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
      <input type="number" ${idAndFocus(id, focusId)} name="${nameOf(column, row.id)}" value="${value}"
        min="${min}" max="${max}" step="${step}" required>
      ${result.ok ? "" : html`<div class="spinbutton-error">${result.message}</div>`}
    </div>`;
}

function editableRow(row: Row, lang: Language, focusId?: string): Html {
  const words = WORDS[lang];
  return html`
    <tr id="row-${row.id}">
      <th scope="row">${row.id}<input type="hidden" name="row" value="${row.id}"></th>
      <td>${field(row, "quantity", lang, focusId)}</td>
      <td>${field(row, "price", lang, focusId)}</td>
      <td id="amount-${row.id}" class="money">${money([row], lang)}</td>
      <td>
        <button ${idAndFocus(`remove-${row.id}`, focusId)} name="remove" value="${row.id}" formnovalidate
          aria-label="${words.remove}: ${words.item} ${row.id}">${words.remove}</button>
      </td>
    </tr>`;
}

/**
 * Save comes first, because Enter presses a form's first button. Without scripts, every button posts the page.
 *
 * htmx asks for the amounts after each change, and drops the request before, whose answer would be out of date.
 * It also asks at `pageshow`, for what was typed before the scripts came and for what Back has restored.
 */
export function editor(rows: Row[], lang: Language, focusId?: string): Html {
  const words = WORDS[lang];
  return html`
    <form id="form" method="post" action="/invoice?lang=${lang}">
      <div class="totals">
        <label for="total">${words.total}</label>
        <output id="total" class="money" tabindex="-1">${money(rows, lang)}</output>
        <span class="updating">${words.updating}</span>
        <button name="save">${words.save}</button>
        <p id="outdated" class="note">${words.outdated}</p>
        <p id="failure" hidden>
          <span role="alert">${words.failed}</span>
          <button type="button" id="retry">${words.retry}</button>
        </p>
      </div>
      <table id="lines" hx-post="/invoice/amounts?lang=${lang}" hx-swap="none" hx-sync="this:replace"
        hx-trigger="input delay:100ms, pageshow from:window, recalculate" hx-indicator="#form">
        <thead>
          <tr>
            <th scope="col">${words.item}</th>
            <th scope="col">${words.quantity}</th>
            <th scope="col">${words.price}</th>
            <th scope="col" class="number">${words.amount}</th>
            <th scope="col">${words.action}</th>
          </tr>
        </thead>
        <tbody id="rows">${rows.map((row) => editableRow(row, lang, focusId))}</tbody>
      </table>
      <p><button id="add" name="add" formnovalidate ${rows.length < MAX_ROWS ? "" : "disabled"}>${words.add}</button></p>
      <p class="note">${words.limit}</p>
    </form>
    <template id="new-row">${editableRow(newRow(ID_PLACEHOLDER), lang)}</template>`;
}

/** Only the amounts, and never a field, so that an answer that comes late cannot undo an edit. */
export function amounts(rows: Row[], lang: Language): Html {
  const update = (id: string, of: Row[]): Html =>
    html`<div id="${id}" hx-swap-oob="innerHTML">${money(of, lang)}</div>`;
  return html`${rows.map((row) => update(`amount-${row.id}`, [row]))}${update("total", rows)}`;
}

/** Each number as its field shows it, with the text that was posted for it. */
export function receipt(rows: Row[], form: URLSearchParams, lang: Language): Html {
  const words = WORDS[lang];
  const cell = (row: Row, column: Column): Html => {
    const result = row[column];
    const written =
      result.ok && result.exact && createCodec(lang, COLUMNS[column].format).format(result.exact);
    return html`
      <td class="number">
        <b>${written}</b>
        <small>${words.posted} <code>${form.get(nameOf(column, row.id))}</code></small>
      </td>`;
  };
  const line = (row: Row): Html =>
    html`<tr><th scope="row">${row.id}</th>${cell(row, "quantity")}${cell(row, "price")}</tr>`;
  return html`
    <p>${words.total}: <data value="${amountOf(rows)}">${money(rows, lang)}</data></p>
    <table class="saved">
      <thead>
        <tr>
          <th scope="col">${words.item}</th>
          <th scope="col" class="number">${words.quantity}</th>
          <th scope="col" class="number">${words.price}</th>
        </tr>
      </thead>
      <tbody>${rows.map(line)}</tbody>
    </table>
    <p><a href="/invoice?lang=${lang}">${words.again}</a></p>`;
}
