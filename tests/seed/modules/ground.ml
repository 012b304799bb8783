print_endline "ground";;
let name = "ground" and hidden = "ground's" and rev = "not the library's";;
