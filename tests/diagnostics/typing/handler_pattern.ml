let f g = try g () with None -> 0;;
