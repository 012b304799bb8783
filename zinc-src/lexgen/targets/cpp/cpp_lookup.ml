(* Numbers the sequels of the keywords, and lays the table out by the slots of the hash. *)

#open "automaton";;
#open "cpp_keywords";;
#open "perfect_hash";;

(* Keywords with the same verdict share a sequel. *)
let sequel_of machine letters stoppers (key, number) =
  let state = machine.states.(number) in
  if string_length key == key_length then Enter_within number
  else if exits letters state != [] then Enter number
  else Stop (table.find_or_add stoppers state.verdict (fun () -> number));;

let hexadecimal key =
  let digit number = sub_string "0123456789abcdef" number 1 and text = ref "" in
  for at = 0 to string_length key - 1 do
    let byte = int_of_char key.[at] in
    text := concat [digit (byte / 16); digit (byte mod 16); !text]
  done;
  "0x" ^ !text;;

let braced items =
  let item index text = if index mod 16 == 15 then text ^ ",\n        " else text ^ "," in
  concat ["\n        {"; concat (lists.map_indexed item (list_of_vect items)); "}"];;

let define keywords entries =
  let hash = keywords.hash and keys = vect_of_list (map fst keywords.words) in
  let by_slot text = braced (map_vect (fun at -> if at < 0 then "0" else text at) hash.slots) in
  concat
    ["Keywords<"; string_of_bool keywords.folded; ", "; string_of_int hash.chooser; ", ";
     string_of_int hash.bucket_bits; ", "; string_of_int hash.slot_bits; ">{";
     by_slot (fun at -> hexadecimal keys.(at)); ","; by_slot (fun at -> string_of_int entries.(at));
     ","; braced (map_vect string_of_int hash.multipliers); "}"];;

(* More would be slow to compile. The tables then take over, from the state of the key. *)
let most_sequels = 600;;

let find machine start =
  match cpp_keywords.find machine start with
  | None -> None
  | Some keywords ->
      let stoppers = table.new 64 and numbers = table.new 64 and sequels = ref [] in
      let index_of word =
        let sequel = sequel_of machine keywords.letters stoppers word in
        table.find_or_add numbers sequel
          (fun () -> sequels := sequel :: !sequels; table.length numbers) in
      let indices = lists.map_in_order index_of keywords.words in
      let listed, entries =
        if table.length numbers <= most_sequels then (rev !sequels, indices)
        else ([], map snd keywords.words) in
      Some {keywords = keywords; sequels = listed;
            definition = define keywords (vect_of_list entries)};;
