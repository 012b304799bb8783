(* The lines of a web server's log, for the target c++. A line's kind depends on all six of its
   captures. *)

let digit = ['0'-'9']
let octet = digit<1,3>
let field = [^ ' ' '\n']+
let quoted = '"' [^ '"' '\n']* '"'

rule token -> int = parse
  | (octet '.' octet '.' octet '.' octet as host) ' ' field ' ' field
    " [" ([^ ']' '\n']+ as time) "] \"" (['A'-'Z']+ as method) ' ' (field as path)
    " HTTP/" digit '.' digit "\" " (digit<3> as status) ' ' (digit+ | '-' as size)
    ' ' quoted ' ' quoted '\n'
    { return static_cast<int>(host.size() + 2 * time.size() + 3 * method.size() + 5 * path.size() +
                              7 * size.size()) + status[0]; }
  | [^ '\n']* '\n' | _ { return 1; }
  | eof { return 0; }
