[{| width = 1 |}; {| widht = 1 |}];;
