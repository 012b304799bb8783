(* Nothing that the user defines changes the generated code, nor the other way round. *)
{
type letters = b | s | i | None | Some of int;;
type fields = {lex_buffer : int; lex_curr_pos : int; lex_marks : int};;
let lx'0 = "mine" and lx''0 = "also mine";;
let lexing = {lex_buffer = 1; lex_curr_pos = 2; lex_marks = 3};;
let prefix + a c = a ^ c and prefix - a c = a and prefix < a c = a;;
let nth_char = () and sub_string = () and lex_refill = ()
}
rule token lx'b = parse
  | (['a'-'z']+ as lexbuf) ('=' (_ as lx'b))? ';'
      { print_endline (lx'0 + ", " + lx''0 + ", " + lexbuf);
        match lx'b with builtin.Some c -> print_char c; print_newline () | builtin.None -> () }
{ token () (create_lexer_string "name=x;") }
