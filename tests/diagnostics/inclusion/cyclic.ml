type t == {| next : t |};;
