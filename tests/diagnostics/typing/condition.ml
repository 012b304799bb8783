let f n = while n - 1 do () done;;
