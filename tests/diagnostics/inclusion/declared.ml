type t = {a : int};;
{a = 1}#a;;
