import type { Translation } from "../message-keys.ts";

export default {
  increase: "Tambah {label}",
  decrease: "Kurangi {label}",
  clear: "Kosongkan {label}",
  reveal: "Tampilkan {label}",
  empty: "Kosong",
  limit: "{value}, batas",
  required: "Masukkan angka.",
  "not-a-number": "Isian ini tidak dapat dibaca sebagai angka.",
  ambiguous: "“{text}” dapat berarti dua angka yang berbeda. Tulis {first} atau {second}.",
  "too-low": "Masukkan {min} atau lebih.",
  "too-high": "Masukkan {max} atau kurang.",
  "off-step": "Nilai terdekat yang diizinkan adalah {below} dan {above}.",
  "too-precise":
    "Terlalu banyak angka di belakang koma. Nilai terdekat yang diizinkan adalah {below} dan {above}.",
  "other-unit": "Kolom ini tidak menerima mata uang atau satuan “{unit}”.",
  several: "Masukkan satu angka saja.",
  "too-long": "Isian ini terlalu panjang untuk dibaca sebagai angka.",
  replaced: "“{text}” diganti dengan {value}.",
  unavailable: "Kolom ini tidak dapat menerima angka saat ini.",
  unchecked: "Angka ini tidak dapat diperiksa.",
  unconfirmed: "Formulir tidak terkirim. {label} belum dikonfirmasi. Coba lagi.",
  checking: "Memeriksa {label}…",
  summary: "Ada masalah",
} satisfies Translation as Translation;
