# 40 "grammar.y"
let x =
  );;
