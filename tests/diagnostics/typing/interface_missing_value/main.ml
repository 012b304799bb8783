let first = 1;;
let secnod n = n;;
