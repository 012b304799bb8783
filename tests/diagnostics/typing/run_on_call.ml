let count = ref 0
incr count;;
