let f r = r#a + 1;;
let r = {| a = "s"; b = 1 |};;
f r;;
