import de from "preact-spinbutton/messages/de";
import en from "preact-spinbutton/messages/en";

export const WORDS = {
  en: {
    messages: en,
    title: "Invoice",
    item: "Item",
    quantity: "Quantity",
    price: "Unit price",
    amount: "Amount",
    action: "Action",
    add: "Add a row",
    remove: "Remove",
    total: "Total",
    incomplete: "not yet known",
    save: "Save",
    saved: "Invoice saved",
  },
  de: {
    messages: de,
    title: "Rechnung",
    item: "Position",
    quantity: "Menge",
    price: "Einzelpreis",
    amount: "Betrag",
    action: "Aktion",
    add: "Zeile hinzufügen",
    remove: "Entfernen",
    total: "Summe",
    incomplete: "noch offen",
    save: "Speichern",
    saved: "Rechnung gespeichert",
  },
};

export type Language = keyof typeof WORDS;
