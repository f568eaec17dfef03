import type { Messages } from "../message-keys.ts";

export default {
  increase: "เพิ่ม {label}",
  decrease: "ลด {label}",
  clear: "ล้าง {label}",
  reveal: "แสดง {label}",
  empty: "ว่าง",
  limit: "{value} ถึงขีดจำกัดแล้ว",
  required: "กรุณากรอกตัวเลข",
  "not-a-number": "ไม่สามารถอ่านค่านี้เป็นตัวเลขได้",
  ambiguous: "“{text}” อาจตีความได้เป็นสองจำนวน กรุณากรอก {first} หรือ {second}",
  "too-low": "กรุณากรอกค่าตั้งแต่ {min} ขึ้นไป",
  "too-high": "กรุณากรอกค่าไม่เกิน {max}",
  "off-step": "ค่าที่ใช้ได้ที่ใกล้เคียงที่สุดคือ {below} และ {above}",
  "too-precise": "มีตำแหน่งทศนิยมมากเกินไป ค่าที่ใช้ได้ที่ใกล้เคียงที่สุดคือ {below} และ {above}",
  "other-unit": "ช่องนี้ไม่รับสกุลเงินหรือหน่วย “{unit}”",
  several: "กรุณากรอกตัวเลขเพียงจำนวนเดียว",
  "too-long": "ค่านี้ยาวเกินกว่าจะอ่านเป็นตัวเลขได้",
  replaced: "แทนที่ “{text}” ด้วย {value} แล้ว",
  unavailable: "ช่องนี้ไม่สามารถรับตัวเลขได้ในขณะนี้",
  unchecked: "ไม่สามารถตรวจสอบตัวเลขนี้ได้",
  summary: "พบปัญหา",
} satisfies Messages as Messages;
