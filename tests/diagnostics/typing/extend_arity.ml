extensible type 'a t = A of 'a;;
extend t with B;;
