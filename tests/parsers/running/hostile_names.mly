/* Names that the generated code might have used: as tokens, as nonterminals and in the header. */
%{
type hiding = datum | below | stack | Some | None | x | v1 | z2 | yy' | Shift | lexbuf | lexer;;
let prefix + a b = a ^ b and prefix == = () and raise = 0 and magic = 0 and vect_item = 0;;
let create = 0 and parse = 0 and replace = 0 and push = 0 and down = 0;;
let word = value_of and pair = buffer and tokens = ref [];;
#infix "token";;
#close "parsing";;
let parse_error _ = ();;
%}
%token <string> value_of
%token <int * string> buffer
%token <int -> int> cell
%start main
%type <'a list * string> main
%%
main: type a.b let { ([], $1 + $2 + $3 + $01) };
type: value_of { $1 };
a.b: buffer { let (n, s) = $1 in string_of_int n + s };
let: cell { string_of_int ($1 1) };
%%
tokens := [word "w"; pair (1, "p"); cell succ];;
let next _ = let first = hd !tokens in tokens := tl !tokens; first;;
print_endline (snd (main next (lexing.create_lexer_string "")));;
