import type { Translation } from "../message-keys.ts";

export default {
  increase: "Αύξηση: {label}",
  decrease: "Μείωση: {label}",
  clear: "Απαλοιφή: {label}",
  reveal: "Εμφάνιση: {label}",
  empty: "Κενό",
  limit: "{value}, όριο",
  required: "Εισαγάγετε έναν αριθμό.",
  "not-a-number": "Η τιμή δεν αναγνωρίζεται ως αριθμός.",
  ambiguous: "Η τιμή «{text}» μπορεί να σημαίνει δύο διαφορετικούς αριθμούς. Γράψτε {first} ή {second}.",
  "too-low": "Εισαγάγετε τουλάχιστον {min}.",
  "too-high": "Εισαγάγετε το πολύ {max}.",
  "off-step": "Οι πλησιέστερες επιτρεπόμενες τιμές είναι {below} και {above}.",
  "too-precise":
    "Υπάρχουν πάρα πολλά δεκαδικά ψηφία. Οι πλησιέστερες επιτρεπόμενες τιμές είναι {below} και {above}.",
  "other-unit": "Αυτό το πεδίο δεν δέχεται το νόμισμα ή τη μονάδα «{unit}».",
  several: "Εισαγάγετε μόνο έναν αριθμό.",
  "too-long": "Η τιμή έχει πάρα πολλούς χαρακτήρες για να αναγνωριστεί ως αριθμός.",
  replaced: "Η τιμή «{text}» αντικαταστάθηκε με {value}.",
  unavailable: "Αυτό το πεδίο δεν μπορεί να δεχτεί αριθμό αυτήν τη στιγμή.",
  unchecked: "Δεν ήταν δυνατός ο έλεγχος αυτού του αριθμού.",
  unconfirmed: "Η φόρμα δεν στάλθηκε. Το πεδίο «{label}» δεν έχει επιβεβαιωθεί ακόμα. Δοκιμάστε ξανά.",
  checking: "Έλεγχος του πεδίου {label}…",
  summary: "Υπάρχει πρόβλημα",
} satisfies Translation as Translation;
