import type { Messages } from "../message-keys.ts";

export default {
  increase: "{label} વધારો",
  decrease: "{label} ઘટાડો",
  clear: "{label} સાફ કરો",
  reveal: "{label} બતાવો",
  empty: "ખાલી",
  limit: "{value}, મર્યાદા",
  required: "સંખ્યા દાખલ કરો.",
  "not-a-number": "આને સંખ્યા તરીકે વાંચી શકાતું નથી.",
  ambiguous: "“{text}” બે અલગ સંખ્યાઓ દર્શાવી શકે છે. {first} અથવા {second} લખો.",
  "too-low": "{min} અથવા તેથી વધુ દાખલ કરો.",
  "too-high": "{max} અથવા તેથી ઓછું દાખલ કરો.",
  "off-step": "સૌથી નજીકનાં માન્ય મૂલ્યો {below} અને {above} છે.",
  "too-precise": "દશાંશ ચિહ્ન પછી વધુ પડતા અંકો છે. સૌથી નજીકનાં માન્ય મૂલ્યો {below} અને {above} છે.",
  "other-unit": "આ ફીલ્ડમાં “{unit}” ચલણ અથવા એકમ માન્ય નથી.",
  several: "ફક્ત એક સંખ્યા દાખલ કરો.",
  "too-long": "આ સંખ્યા તરીકે વાંચવા માટે ખૂબ લાંબું છે.",
  replaced: "“{text}” ને બદલીને {value} કરવામાં આવ્યું.",
  unavailable: "આ ફીલ્ડ હાલમાં સંખ્યા સ્વીકારી શકતું નથી.",
  unchecked: "આ સંખ્યા તપાસી શકાઈ નથી.",
  summary: "એક સમસ્યા છે",
} satisfies Messages as Messages;
