let f a b c d e = [1, "a"] @ a @ b @ c @ d @ e;;
let p = (1, "a");;
[p, p, p, p, p, p, p];;
fun g -> (g [p] [p] [p] [p] [p] : int);;
format.set_margin 40;;
f;;
