import type { Messages } from "../message-keys.ts";

export default {
  increase: "Tăng {label}",
  decrease: "Giảm {label}",
  clear: "Xóa {label}",
  reveal: "Hiện {label}",
  empty: "Trống",
  limit: "{value}, giới hạn",
  required: "Vui lòng nhập một số.",
  "not-a-number": "Không thể đọc nội dung này thành số.",
  ambiguous: "“{text}” có thể hiểu là hai số khác nhau. Vui lòng nhập {first} hoặc {second}.",
  "too-low": "Vui lòng nhập từ {min} trở lên.",
  "too-high": "Vui lòng nhập từ {max} trở xuống.",
  "off-step": "Các giá trị hợp lệ gần nhất là {below} và {above}.",
  "too-precise": "Có quá nhiều chữ số thập phân. Các giá trị hợp lệ gần nhất là {below} và {above}.",
  "other-unit": "Trường này không chấp nhận tiền tệ hoặc đơn vị “{unit}”.",
  several: "Vui lòng chỉ nhập một số.",
  "too-long": "Nội dung này quá dài nên không thể đọc thành số.",
  replaced: "“{text}” đã được thay bằng {value}.",
  unavailable: "Trường này hiện không thể nhận số.",
  unchecked: "Không thể kiểm tra số này.",
  summary: "Đã xảy ra sự cố",
} satisfies Messages as Messages;
