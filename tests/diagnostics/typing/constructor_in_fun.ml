let get = fun Some x -> x;;
