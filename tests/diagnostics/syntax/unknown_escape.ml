let known = "\\ \" \n \t \b \r \000 \255 \
             " (* "\q" *);;
let letter = "a\qb";;
let once_for_a_string = "\(a\|b\)";;
let hexadecimal = "\x41";;
let short_code = "\27[0m";;
let quote = "it\'s";;
let large_code = "\256";;
let characters = ['\255'; '\300'; `\999`];;
let pattern = function "\d" -> 0 | _ -> 1;;
# 20 "dos\path.ml"
