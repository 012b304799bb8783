type whole = Whole of int part and 'r part = Part of {| k : int; 'r |};;
