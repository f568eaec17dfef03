import type { Messages } from "../message-keys.ts";

export default {
  increase: "Aumentar {label}",
  decrease: "Diminuir {label}",
  clear: "Limpar {label}",
  reveal: "Mostrar {label}",
  empty: "Vazio",
  limit: "{value}, limite",
  required: "Introduza um número.",
  "not-a-number": "Não é possível ler este valor como um número.",
  ambiguous: "«{text}» pode indicar dois números diferentes. Escreva {first} ou {second}.",
  "too-low": "Introduza {min} ou mais.",
  "too-high": "Introduza {max} ou menos.",
  "off-step": "Os valores permitidos mais próximos são {below} e {above}.",
  "too-precise": "Demasiadas casas decimais. Os valores permitidos mais próximos são {below} e {above}.",
  "other-unit": "Este campo não aceita a moeda ou unidade «{unit}».",
  several: "Introduza apenas um número.",
  "too-long": "Este valor é demasiado longo para ser lido como um número.",
  replaced: "«{text}» foi substituído por {value}.",
  unavailable: "De momento, este campo não pode receber um número.",
  unchecked: "Não foi possível verificar este número.",
  summary: "Existe um problema",
} satisfies Messages as Messages;
