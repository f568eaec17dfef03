// Adds and removes rows in the page itself. No answer from the server is waited for, so none can be too late
// for an edit or for Save. The server only works out the amounts.

import { ID_PLACEHOLDER, MAX_ROWS, neighbourOf, nextId } from "./numbering.ts";

function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

const form = byId<HTMLFormElement>("form");

function rowIds(): string[] {
  return new FormData(form).getAll("row").map(String);
}

/** Back may load the address afresh, and must then find these rows, not those that the page came with. */
function keepInAddress(): void {
  const address = new URL(form.action);
  address.searchParams.set("draft", "");
  for (const [name, value] of new FormData(form)) address.searchParams.append(name, String(value));
  history.replaceState(null, "", address);
}

function recalculate(): void {
  byId("lines").dispatchEvent(new Event("recalculate"));
}

function rowsChanged(): void {
  byId<HTMLButtonElement>("add").disabled = rowIds().length >= MAX_ROWS;
  keepInAddress();
  recalculate();
}

function addRow(): void {
  const id = nextId(rowIds());
  byId("rows").insertAdjacentHTML("beforeend", byId("new-row").innerHTML.replaceAll(ID_PLACEHOLDER, id));
  // `auto` enhances the new fields in a microtask of its own, which runs before this one.
  queueMicrotask(() => {
    const quantity = byId<HTMLInputElement>(`quantity-${id}`);
    quantity.focus();
    quantity.select();
  });
  rowsChanged();
}

function removeRow(id: string): void {
  const neighbour = neighbourOf(rowIds(), id);
  byId(`row-${id}`).remove();
  rowsChanged();
  byId(neighbour ? `remove-${neighbour}` : "add").focus();
}

form.addEventListener("click", (event) => {
  const button = (event.target as Element).closest<HTMLButtonElement>("[name=add], [name=remove]");
  if (!button) return;
  event.preventDefault();
  if (button.name === "add") addRow();
  // The second click of a double click would hit the row that has moved up.
  else if (event.detail < 2) removeRow(button.value);
});

form.addEventListener("submit", keepInAddress);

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

byId("retry").addEventListener("click", recalculate);

// From here on the amounts do follow.
byId("outdated").remove();
