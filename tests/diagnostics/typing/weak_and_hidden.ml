let cache = ref [];;
let cache = 0;;
