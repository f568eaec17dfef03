// The page behind the files in this folder. Release 0.1.0 wrote those of version 1, from /app?page=cart.
import { pageOf } from "../widgets.ts";

export const savedPage = ({ unnamedButtons = 1, isLabelled = false } = {}) =>
  pageOf(`
    <p><input type="number" name="a" readonly ${isLabelled ? 'aria-label="A"' : ""}></p>
    <p><label style="color: #bbb">Depth <span aria-hidden="true">*</span><input type="number" readonly></label></p>
    <p><input type="number" name="c" aria-label="C" readonly>${[0, 1]
      .map((index) => `<button type="button" ${index < unnamedButtons ? "" : 'aria-label="Help"'}></button>`)
      .join("")}</p>`);
