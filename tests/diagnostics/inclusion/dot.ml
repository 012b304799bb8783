let r = {| a = 1 |};;
r.a;;
