for i = 0 to 2.0 do () done;;
