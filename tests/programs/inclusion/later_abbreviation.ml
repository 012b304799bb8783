(* The rest of a record is an abbreviation that its group defines later. *)
type 'r sized == {| size : int; 'r |};;
type item = Item of named sized and named == {| name : string |};;
let (Item r) = Item {| name = "pair"; size = 2 |} in print_endline (r#name ^ string_of_int r#size);;
