import type { Messages } from "../message-keys.ts";

export default {
  increase: "{label} বাড়ান",
  decrease: "{label} কমান",
  clear: "{label} মুছুন",
  reveal: "{label} দেখান",
  empty: "খালি",
  limit: "{value}, সীমা",
  required: "একটি সংখ্যা লিখুন।",
  "not-a-number": "এটি সংখ্যা হিসেবে পড়া যাচ্ছে না।",
  ambiguous: "“{text}” দিয়ে দুটি ভিন্ন সংখ্যা বোঝাতে পারে। {first} অথবা {second} লিখুন।",
  "too-low": "{min} বা তার বেশি লিখুন।",
  "too-high": "{max} বা তার কম লিখুন।",
  "off-step": "সবচেয়ে কাছের অনুমোদিত মান হলো {below} এবং {above}।",
  "too-precise": "দশমিকের পরে অতিরিক্ত অঙ্ক আছে। সবচেয়ে কাছের অনুমোদিত মান হলো {below} এবং {above}।",
  "other-unit": "এই ঘরে “{unit}” মুদ্রা বা একক ব্যবহার করা যায় না।",
  several: "শুধু একটি সংখ্যা লিখুন।",
  "too-long": "এটি এত দীর্ঘ যে সংখ্যা হিসেবে পড়া যাচ্ছে না।",
  replaced: "“{text}” বদলে {value} করা হয়েছে।",
  unavailable: "এই মুহূর্তে এই ঘরে কোনো সংখ্যা দেওয়া যাবে না।",
  unchecked: "এই সংখ্যাটি যাচাই করা যায়নি।",
  summary: "একটি সমস্যা হয়েছে",
} satisfies Messages as Messages;
