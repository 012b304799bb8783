type span = Span of mutable int * int;;
let f (Span (a, b)) = a <- b;;
