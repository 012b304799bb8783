if true then (); else ();;
