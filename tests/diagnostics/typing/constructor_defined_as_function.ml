let f o = let Some x = o in x;;
