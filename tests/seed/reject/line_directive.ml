# 40 "lexer.mll"
let x = 1;;
let y = z;;
