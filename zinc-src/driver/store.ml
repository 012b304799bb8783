(* Compiled files. Unmarshalling checks no types, so nothing is unmarshalled until the header has
   shown that this very compiler wrote it. *)

let interface_magic = "ZINCINTF" and implementation_magic = "ZINCOBJT";;

let magic_size = 8 and digest_size = 16;;

let header_size = magic_size + 2 * digest_size;;

let encode magic compiler contents =
  let payload = host.marshal contents in
  concat [magic; host.digest compiler; host.digest payload; payload];;

let decode magic kind compiler file bytes =
  if not (strings.begins_with bytes magic) then refusal.unusable file (refusal.Not_a kind);
  if string_length bytes < header_size then refusal.unusable file refusal.Damaged;
  let payload = strings.from bytes header_size in
  if sub_string bytes (magic_size + digest_size) digest_size <> host.digest payload then
    refusal.unusable file refusal.Damaged;
  if sub_string bytes magic_size digest_size <> host.digest compiler then
    refusal.unusable file refusal.Other_compiler;
  host.unmarshal payload;;

let encode_interface compiler contents = encode interface_magic compiler contents
and encode_implementation compiler contents = encode implementation_magic compiler contents;;

let decode_interface compiler file bytes =
  decode interface_magic "a compiled interface" compiler file bytes
and decode_implementation compiler file bytes =
  decode implementation_magic "an object file" compiler file bytes;;

let is_interface bytes = strings.begins_with bytes interface_magic
and is_implementation bytes = strings.begins_with bytes implementation_magic;;
