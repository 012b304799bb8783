let été = 1;;
let déjà = (été, );;
