let get = fun None -> 0
            | Some x -> x;;
