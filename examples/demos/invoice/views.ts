import { html, raw } from "hono/html";
import { createCodec } from "preact-spinbutton/core";
import { renderErrorSummary, renderSpinButton } from "preact-spinbutton/ssr";
import type { Html } from "../../site/layout.ts";
import { amountOf, type Column, EURO, fieldsOf, type Line, newLine } from "./lines.ts";
import { type Language, MAX_ROWS, WORDS } from "./words.ts";

export interface Editor {
  lang: Language;
  /** Lets the server tell a second post of this form from a new invoice. */
  key: string;
  lines: readonly Line[];
  errors?: readonly { id: string; message: string }[];
  focusId?: string;
}

const COLUMNS = ["article", "quantity", "price"] as const;

export const SCRIPTS = html`
  <meta name="htmx-config" content='{"includeIndicatorStyles":false,"timeout":15000}'>
  <script defer src="/invoice/htmx.js"></script>
  <script defer src="/invoice/de.js"></script>
  <script defer src="/invoice/auto.js"></script>
  <script defer src="/invoice/editor.js"></script>`;

function money(lines: readonly Line<unknown>[], lang: Language): string {
  const amount = amountOf(lines);
  return amount ? createCodec(lang, EURO).format(amount) : WORDS[lang].incomplete;
}

/** For something that only the page puts the focus on. */
function focusTarget(id: string, focusId: string | undefined): Html {
  return html`id="${id}" tabindex="-1"${id === focusId ? " autofocus" : ""}`;
}

function editableRow(line: Line<number | string>, lang: Language, focusId?: string): Html {
  const { index } = line;
  const words = WORDS[lang];
  const fields = fieldsOf(index, lang);
  const cell = (column: Column): Html => {
    const props = { ...fields[column], name: `lines.${index}.${column}`, result: line[column] };
    return html`<td>${raw(renderSpinButton({ ...props, autoFocus: props.id === focusId }))}</td>`;
  };
  return html`
    <tr id="row-${index}" data-index="${index}">
      <th scope="row" ${focusTarget(`item-${index}`, focusId)}>${index}</th>
      ${COLUMNS.map(cell)}
      <td id="amount-${index}" class="money">${money([line], lang)}</td>
      <td>
        <button id="remove-${index}" name="remove" value="${index}" formnovalidate
          aria-label="${words.remove}: ${words.item} ${index}">${words.remove}</button>
      </td>
    </tr>`;
}

/**
 * Save comes first, because Enter presses a form's first button. Without scripts, every button posts the page.
 *
 * htmx asks for the amounts after each change, and drops the request before, whose answer would be out of date.
 * It also asks at `pageshow`, for what was typed before the scripts came and for what Back has restored.
 */
export function editor({ lang, key, lines, errors = [], focusId }: Editor): Html {
  const words = WORDS[lang];
  return html`
    ${raw(renderErrorSummary({ errors, title: words.messages.summary }))}
    <p class="summary">${words.hint}</p>
    <form id="form" method="post" action="/invoice?lang=${lang}">
      <input type="hidden" name="key" value="${key}">
      <div class="totals">
        <label for="total">${words.total}</label>
        <output class="money" ${focusTarget("total", focusId)}>${money(lines, lang)}</output>
        <span class="updating">${words.updating}</span>
        <button name="save">${words.save}</button>
        <p id="outdated" class="note">${words.outdated}</p>
        <p id="failure" hidden>
          <span role="alert">${words.failed}</span>
          <button type="button" id="retry">${words.retry}</button>
        </p>
      </div>
      <table id="lines" hx-post="/invoice/amounts?lang=${lang}" hx-swap="none" hx-sync="this:replace"
        hx-trigger="input delay:100ms, pageshow from:window, click from:#retry" hx-indicator="#form">
        <thead>
          <tr>
            <th scope="col">${words.item}</th>
            ${COLUMNS.map((column) => html`<th scope="col">${words[column]}</th>`)}
            <th scope="col" class="number">${words.amount}</th>
            <th scope="col">${words.action}</th>
          </tr>
        </thead>
        <tbody id="rows">${lines.map((line) => editableRow(line, lang, focusId))}</tbody>
      </table>
      <p><button id="add" name="add" formnovalidate ${lines.length < MAX_ROWS ? "" : "disabled"}>${words.add}</button></p>
      <p class="note">${words.limit}</p>
    </form>
    <template id="new-row">${editableRow(newLine("{index}"), lang)}</template>`;
}

/** Only the amounts, and never a field, so that an answer that comes late cannot undo an edit. */
export function amounts(lines: readonly Line[], lang: Language): Html {
  const update = (id: string, of: readonly Line[]): Html =>
    html`<div id="${id}" hx-swap-oob="innerHTML">${money(of, lang)}</div>`;
  return html`${lines.map((line) => update(`amount-${line.index}`, [line]))}${update("total", lines)}`;
}

/** Each number as its field shows it, with the text that was posted for it. */
export function receipt(
  lines: readonly Line[],
  form: URLSearchParams,
  lang: Language,
  reference: number,
): Html {
  const words = WORDS[lang];
  const cell = (line: Line, column: Column): Html => {
    const result = line[column];
    const codec = createCodec(lang, column === "price" ? EURO : {});
    return html`
      <td class="number">
        <b>${result.ok && result.exact && codec.format(result.exact)}</b>
        <small>${words.posted} <code>${form.get(`lines.${line.index}.${column}`)}</code></small>
      </td>`;
  };
  const row = (line: Line): Html =>
    html`<tr><th scope="row">${line.index}</th>${COLUMNS.map((column) => cell(line, column))}</tr>`;
  return html`
    <p class="reference">${words.reference}: ${reference}</p>
    <p>${words.total}: <data value="${amountOf(lines)}">${money(lines, lang)}</data></p>
    <table class="saved">
      <thead>
        <tr>
          <th scope="col">${words.item}</th>
          ${COLUMNS.map((column) => html`<th scope="col" class="number">${words[column]}</th>`)}
        </tr>
      </thead>
      <tbody>${lines.map(row)}</tbody>
    </table>
    <p><a href="/invoice?lang=${lang}">${words.again}</a></p>`;
}
