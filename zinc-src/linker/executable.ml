(* The image is followed by a trailer: its length and a magic word. Tools like strip rewrite an ELF
   file and keep only what is loaded, so both become a section at the end of the last segment:

     runtime      | headers, code, data |                         | symbols | section table |
     executable   | headers, code, data | zeros | image | trailer | symbols | section table |
                                  <------ the last segment ------>

   The zeros are the runtime's .bss, which took no room in the file while it came last. *)

let magic = "ZINCEXEC" and trailer_size = 16;;
let section_name = ".zinc.image";;

(* The fields of 64-bit little-endian ELF, by their names in <elf.h>. *)

type field = {at : int; width : int};;

let field at width = {at = at; width = width};;

let elf_magic = "\127ELF\002\001" and header_size = 64;;
let e_phoff = field 32 8 and e_shoff = field 40 8 and e_phnum = field 56 2;;
let e_shnum = field 60 2 and e_shstrndx = field 62 2;;

let segment_size = 56 and pt_load = 1;;
let p_type = field 0 4 and p_offset = field 8 8 and p_vaddr = field 16 8;;
let p_filesz = field 32 8 and p_memsz = field 40 8;;

let section_size = 64 and shf_write_alloc = 3;;
let sht_progbits = 1 and sht_symtab = 2 and sht_rela = 4 and sht_nobits = 8;;
let sh_name = field 0 4 and sh_type = field 4 4 and sh_flags = field 8 8 and sh_addr = field 16 8;;
let sh_offset = field 24 8 and sh_size = field 32 8 and sh_link = field 40 4;;
let sh_addralign = field 48 8;;

let get record f = wire.fixed (wire.reader record f.at) f.width;;

let set record f n =
  for i = 0 to f.width - 1 do record.[f.at + i] <- char_of_int ((n lsr (8 * i)) land 255) done;;

let truncated () = raise (wire.Malformed "the executable is truncated");;

let part bytes offset size =
  if offset < 0 || size > string_length bytes - offset then truncated ()
  else sub_string bytes offset size;;

let entries bytes offset count size =
  init_vect (get bytes count) (fun i -> part bytes (get bytes offset + i * size) size);;

(* The headers of the sections, and the number of the one that holds their names. *)
let sections_of bytes =
  let sections = entries bytes e_shoff e_shnum section_size and names = get bytes e_shstrndx in
  if names >= vect_length sections then raise (wire.Malformed "its sections have no names");
  (sections, names);;

(* The header of the last segment that is loaded, and its place in the file. *)
let last_segment bytes =
  let found = ref None in
  if string_length bytes >= header_size && part bytes 0 (string_length elf_magic) = elf_magic then
    entries bytes e_phoff e_phnum segment_size |> list_of_vect |> lists.do_indexed (fun i segment ->
      if get segment p_type = pt_load then
        found := Some (segment, get bytes e_phoff + i * segment_size));
  !found;;

let end_in_file segment = get segment p_offset + get segment p_filesz;;

(* Writing *)

let align out = while buffer.length out mod 8 <> 0 do buffer.add_char out '\000' done;;

let image_section name segment size =
  let section = make_string section_size '\000' in
  set section sh_name name;
  set section sh_type sht_progbits;
  set section sh_flags shf_write_alloc;
  set section sh_addr (get segment p_vaddr + get segment p_memsz);
  set section sh_offset (get segment p_offset + get segment p_memsz);
  set section sh_size size;
  set section sh_addralign 1;
  section;;

(* The relocations of a static program use no symbol, yet refer to the symbol table. For that,
   llvm-strip 14 refuses the file. *)
let detach_relocations sections section =
  let link = get section sh_link in
  if get section sh_type = sht_rela && get section sh_addr <> 0 && link < vect_length sections
     && get sections.(link) sh_type = sht_symtab
  then set section sh_link 0;;

(* What follows the segments, when it starts at [start], a multiple of 8: the sections that are not
   loaded, and then the table, where the new section comes last so that the others keep their
   numbers. The file's header is changed to agree. *)
let unloaded_part runtime segment size start header =
  let (sections, names) = sections_of runtime in
  let out = buffer.new (string_length runtime - end_in_file segment + 4096) in
  let added = image_section (get sections.(names) sh_size) segment size in
  do_vect (detach_relocations sections) sections;
  sections |> list_of_vect |> lists.do_indexed (fun i section ->
    let offset = get section sh_offset in
    if i = names || offset >= end_in_file segment && get section sh_type <> sht_nobits then begin
      let before = part runtime offset (get section sh_size) in
      let contents = if i = names then concat [before; section_name; "\000"] else before in
      set section sh_offset (start + buffer.length out);
      set section sh_size (string_length contents);
      buffer.add_string out contents;
      align out
    end);
  set header e_shoff (start + buffer.length out);
  set header e_shnum (vect_length sections + 1);
  do_vect (buffer.add_string out) sections;
  buffer.add_string out added;
  buffer.contents out;;

(* A runtime has megabytes, so it is copied only once. *)
let extend runtime segment place contents =
  let loaded = end_in_file segment and size = string_length contents in
  if loaded < 0 || loaded > string_length runtime then truncated ();
  let bss = get segment p_memsz - get segment p_filesz in
  if bss < 0 then raise (wire.Malformed "a segment is larger in the file than in memory");
  let stop = loaded + bss + size in
  let padding = (8 - stop mod 8) mod 8 and header = part runtime 0 header_size in
  let rest =
    if get runtime e_shnum = 0 then ""
    else unloaded_part runtime segment size (stop + padding) header in
  set segment p_memsz (get segment p_memsz + size);
  set segment p_filesz (get segment p_memsz);
  let whole = make_string (stop + padding + string_length rest) '\000' in
  let put bytes offset = blit_string bytes 0 whole offset (string_length bytes) in
  blit_string runtime 0 whole 0 loaded;
  put header 0;
  put segment place;
  put contents (loaded + bss);
  put rest (stop + padding);
  whole;;

(* A runtime in another format is only followed by the image. *)
let make runtime image =
  let trailer = buffer.new trailer_size in
  wire.add_fixed trailer 8 (string_length image);
  let contents = concat [image; buffer.contents trailer; magic] in
  match last_segment runtime with
    Some (segment, place) -> extend runtime segment place contents
  | None -> runtime ^ contents;;

(* Reading *)

let image_before bytes stop =
  if stop < 8 || part bytes (stop - 8) 8 <> magic then None
  else
    let length = get (part bytes (stop - trailer_size) 8) (field 0 8) in
    Some (part bytes (stop - trailer_size - length) length);;

let image_of bytes =
  let in_segment =
    match last_segment bytes with
      Some (segment, _) -> image_before bytes (end_in_file segment)
    | None -> None in
  match in_segment with
    Some _ -> in_segment
  | None -> image_before bytes (string_length bytes);;

let section runtime name =
  if last_segment runtime = None then raise (wire.Malformed "it is not a 64-bit ELF executable");
  let (sections, names) = sections_of runtime in
  let is_named section =
    let start = get sections.(names) sh_offset + get section sh_name in
    part runtime start (string_length name + 1) = name ^ "\000" in
  match lists.find_opt is_named (list_of_vect sections) with
    Some found -> part runtime (get found sh_offset) (get found sh_size)
  | None -> "";;
