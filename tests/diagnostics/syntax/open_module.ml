open Printf
let x = 1;;
