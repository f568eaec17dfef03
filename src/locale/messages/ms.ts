import type { Translation } from "../message-keys.ts";

export default {
  increase: "Tambah {label}",
  decrease: "Kurangkan {label}",
  clear: "Kosongkan {label}",
  reveal: "Tunjukkan {label}",
  empty: "Kosong",
  limit: "{value}, had",
  required: "Masukkan nombor.",
  "not-a-number": "Ini tidak dapat dibaca sebagai nombor.",
  ambiguous: "“{text}” boleh bermaksud dua nombor yang berbeza. Tulis {first} atau {second}.",
  "too-low": "Masukkan {min} atau lebih.",
  "too-high": "Masukkan {max} atau kurang.",
  "off-step": "Nilai terdekat yang dibenarkan ialah {below} dan {above}.",
  "too-precise":
    "Terlalu banyak tempat perpuluhan. Nilai terdekat yang dibenarkan ialah {below} dan {above}.",
  "other-unit": "Medan ini tidak menerima mata wang atau unit “{unit}”.",
  several: "Masukkan satu nombor sahaja.",
  "too-long": "Ini terlalu panjang untuk dibaca sebagai nombor.",
  replaced: "“{text}” telah digantikan dengan {value}.",
  unavailable: "Medan ini tidak dapat menerima nombor buat masa ini.",
  unchecked: "Nombor ini tidak dapat disemak.",
  unconfirmed: "Borang tidak dihantar. {label} belum disahkan. Cuba lagi.",
  checking: "Menyemak {label}…",
  summary: "Terdapat masalah",
} satisfies Translation as Translation;
