let r = {| width = 1 |};;
r#widht;;
