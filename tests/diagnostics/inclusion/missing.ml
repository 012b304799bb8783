let area r = r#width * r#height;;
area {| width = 1; heigth = 1 |};;
