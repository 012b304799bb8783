{| costarring = 1; liquid = 2 |};;
