let last = ref None;;
last := Some 1;;
match !last with Some "a" -> () | _ -> ();;
