let cache = ref [];;
