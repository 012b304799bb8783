let first (s : string) = s.(0);;
