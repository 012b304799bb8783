let f {| a = a |} = a;;
f {| a = 1; b = 2 |};;
