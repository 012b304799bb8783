let counter = 0;;
let f total = totla + countre;;
