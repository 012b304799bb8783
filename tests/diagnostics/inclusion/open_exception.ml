exception E of {| a : int; 'r |};;
