(* Uses a C library: zinc run main.ml binding.cpp -lz *)

let text = concat (list_of_vect (make_vect 10000 "All work and no play. "));;

let packed = zlib.compress 9 text;;

printf.printf "CRC-32 of 123456789: %x\n" (zlib.crc32 "123456789");;

if string_length packed < string_length text / 100 && zlib.uncompress packed = text then
  printf.printf "%d bytes shrink to less than 1%%, and come back\n" (string_length text);;

try print_string (zlib.uncompress (sub_string packed 0 20)) with
  Failure reason -> print_endline reason;;
