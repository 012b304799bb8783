(* The primitives that the tools declare for themselves. *)
let check name holds = print_endline ((if holds then "ok " else "FAILED ") ^ name);;

value read_file : string -> string = 1 "read_file"
and replace_file : string -> string -> int -> unit = 3 "replace_file"
and file_kind : string -> int = 1 "file_kind"
and file_size : string -> int = 1 "file_size"
and list_folder : string -> string list = 1 "list_folder"
and make_folder : string -> unit = 1 "make_folder"
and real_path : string -> string = 1 "real_path"
and digest : string -> string = 1 "digest"
and checksum : string -> string = 1 "checksum"
and float_bits : string -> string = 1 "float_bits";;
let system_error f = try let _ = f () in "none" with sys.Sys_error message -> message;;
let rec hex s i =
  if i = string_length s then "" else printf.sprintf "%02x" (int_of_char s.[i]) ^ hex s (i + 1);;

make_folder "box"; make_folder "box";;
replace_file "box/b" "old" 0o666; replace_file "box/b" "new\000" 0o666;
replace_file "box/a" "" 0o777;;
check "replace_file" (read_file "box/b" = "new\000" && read_file "box/a" = "");;
check "permissions"
  (sys.system_command "test -x box/a && test ! -x box/b && ln -s b box/link" = 0);;
replace_file "box/link" "through" 0o666;;
check "a link stays" (read_file "box/b" = "through" && real_path "box/link" = real_path "box/b");;
check "failures name the file"
  (system_error (fun () -> replace_file "box" "" 0o666) = "box: Is a directory"
   && system_error (fun () -> replace_file "no/x" "" 0o666) = "no/x: No such file or directory"
   && system_error (fun () -> read_file "box") = "box: Is a directory"
   && system_error (fun () -> make_folder "box/a") = "box/a: File exists");;
check "list_folder" (list_folder "box" = ["a"; "b"; "link"]);;
check "file_kind" (map file_kind ["no"; "box/a"; "box"; "/dev/null"; "box\000"] = [0; 1; 2; 3; 0]);;
check "file_size"
  (map file_size ["box/b"; "box/link"; "no"; "box"; "box/b\000"] = [7; 7; 0; 0; 0]);;
check "digest" (hex (digest "") 0 = "99aa06d3014798d86001c324468d497f");;
check "checksum" (hex (checksum "") 0 = "c294d3380580062d");;
check "float_bits" (hex (float_bits "1.5") 0 = "000000000000f83f");;
