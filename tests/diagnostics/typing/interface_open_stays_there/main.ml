let q = new ();;
