import type { Messages } from "../message-keys.ts";

export default {
  increase: "Aumentar {label}",
  decrease: "Diminuir {label}",
  clear: "Limpar {label}",
  reveal: "Mostrar {label}",
  empty: "Vazio",
  limit: "{value}, limite",
  required: "Digite um número.",
  "not-a-number": "Não é possível ler isso como um número.",
  ambiguous: "“{text}” pode indicar dois números diferentes. Digite {first} ou {second}.",
  "too-low": "Digite {min} ou mais.",
  "too-high": "Digite {max} ou menos.",
  "off-step": "Os valores permitidos mais próximos são {below} e {above}.",
  "too-precise": "Há casas decimais demais. Os valores permitidos mais próximos são {below} e {above}.",
  "other-unit": "Este campo não aceita a moeda ou unidade “{unit}”.",
  several: "Digite apenas um número.",
  "too-long": "Isso é longo demais para ser lido como um número.",
  replaced: "“{text}” foi substituído por {value}.",
  unavailable: "Este campo não pode receber um número no momento.",
  unchecked: "Não foi possível verificar este número.",
  summary: "Há um problema",
} satisfies Messages as Messages;
