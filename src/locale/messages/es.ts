import type { Messages } from "../message-keys.ts";

export default {
  increase: "Aumentar {label}",
  decrease: "Disminuir {label}",
  clear: "Borrar {label}",
  reveal: "Mostrar {label}",
  empty: "Vacío",
  limit: "{value}, límite",
  required: "Introduzca un número.",
  "not-a-number": "No se puede interpretar como un número.",
  ambiguous: "«{text}» puede indicar dos números distintos. Escriba {first} o bien {second}.",
  "too-low": "Introduzca {min} o más.",
  "too-high": "Introduzca {max} o menos.",
  "off-step": "Los valores permitidos más cercanos son {below} y {above}.",
  "too-precise": "Hay demasiados decimales. Los valores permitidos más cercanos son {below} y {above}.",
  "other-unit": "Este campo no admite la moneda o unidad «{unit}».",
  several: "Introduzca un solo número.",
  "too-long": "Es demasiado largo para interpretarlo como un número.",
  replaced: "Se ha sustituido «{text}» por {value}.",
  unavailable: "Este campo no admite ningún número en este momento.",
  unchecked: "No se ha podido comprobar este número.",
  summary: "Hay un problema",
} satisfies Messages as Messages;
