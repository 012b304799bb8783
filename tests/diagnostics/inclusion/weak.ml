let sizes = map (fun r -> r#size);;
sizes [{| size = 1 |}];;
sizes [{| size = 1; name = "n" |}];;
