type 'r sized == {| size : int; 'r |};;
type t == int sized;;
