type t = A;;
extend t with B;;
