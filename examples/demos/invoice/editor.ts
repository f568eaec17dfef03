// Adds and removes rows in the page itself. No answer from the server is waited for, so none can be too late
// for an edit or for Save. The server only works out the amounts and looks up the stock.

import type { registerRule } from "preact-spinbutton/dom";
import { keepInAddress } from "./draft.ts";
import { stockRule } from "./stock.ts";
import { type Language, MAX_ROWS } from "./words.ts";

/** From the `auto` script. */
declare const spinButton: { registerRule: typeof registerRule };

function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

const form = byId<HTMLFormElement>("form");
const { rows } = byId<HTMLTableSectionElement>("rows");
const lang = document.documentElement.lang as Language;

async function fetchStock(article: string, signal: AbortSignal): Promise<number> {
  const response = await fetch(`/invoice/stock/${article}`, { signal });
  if (!response.ok) throw new Error(`The stock check was answered with ${response.status}`);
  return response.json();
}

/** The amounts and the address follow `input` events. */
function reportEdit(): void {
  byId<HTMLButtonElement>("add").disabled = rows.length >= MAX_ROWS;
  byId("lines").dispatchEvent(new Event("input", { bubbles: true }));
}

function addRow(): void {
  const index = String(Number(rows[rows.length - 1]?.dataset.index ?? 0) + 1);
  byId("rows").insertAdjacentHTML("beforeend", byId("new-row").innerHTML.replaceAll("{index}", index));
  byId(`article-${index}`).focus();
  reportEdit();
}

/** The focus goes to no button, which a held Enter would press next. */
function removeRow(row: HTMLElement): void {
  const neighbour = row.nextElementSibling ?? row.previousElementSibling;
  row.remove();
  reportEdit();
  (neighbour?.querySelector("th") ?? byId("total")).focus();
}

form.addEventListener("click", (event) => {
  const button = (event.target as Element).closest<HTMLButtonElement>("[name=add], [name=remove]");
  if (!button) return;
  event.preventDefault();
  if (button.name === "add") addRow();
  // The second click of a double click would hit the row that has moved up.
  else if (event.detail < 2) removeRow(button.closest("tr") as HTMLElement);
});

for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
  form.addEventListener(failure, () => {
    byId("failure").hidden = false;
    for (const amount of form.querySelectorAll(".money")) amount.textContent = "–";
  });
}

form.addEventListener("htmx:afterSwap", () => {
  // The focus must not be lost with the button.
  if (document.activeElement === byId("retry")) byId("total").focus();
  byId("failure").hidden = true;
});

spinButton.registerRule(`stock-${lang}`, stockRule(lang, fetchStock));
keepInAddress(form);
// From here on the amounts do follow.
byId("outdated").remove();
