#!/usr/bin/env bash
# RML interfaces that .ml and .mll files implement.
# shellcheck disable=SC2016 # messages quote with backquotes
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# main WITH PREMISES
main() {
  put main.rml "module Main: relation main: string list => () end
$1
relation say = rule int_string n => s & print s & print \" \" -- say n end
relation main = rule $2 -- main _ end"
}

# A lexer and a parser, which name the constructors of both interfaces.
put absyn.rml 'module Absyn: datatype exp = NUM of int | ADD of exp * exp end'
put parse.rml 'module Parse: with "absyn.rml"
  datatype token = INT of int | PLUS | END
  relation parse: string => Absyn.exp
end'
put scan.mll "rule next = parse
  ['0'-'9']+ { parse__INT (int_of_string (get_lexeme lexbuf)) } | '+' { parse__PLUS }
| eof { parse__END } | _ { failwith \"a stray character\" }"
put parse.ml '#open "absyn";;
let rec sum b =
  match scan.next b with
    INT n -> (if scan.next b = parse.PLUS then ADD (NUM n, sum b) else absyn.NUM n)
  | _ -> failwith "syntax";;
let parse text = sum (lexing.create_lexer_string text);;'
main 'with "absyn.rml" with "parse.rml"' \
  'Parse.parse "1+2" => Absyn.ADD(Absyn.NUM a, Absyn.NUM b) & say a & say b &
   not Parse.parse "+" => _ & not Parse.parse "?" => _'
prints '1 2 ' zinc run main.rml
prints '1 2 ' zinc run -O0 main.rml
prints '1 2 ' zinc run --rml1 main.rml
zinc build main.rml --depfile main.d
for file in absyn.rml parse.rml parse.ml scan.mll; do holds main.d $file; done
says 'relation parse : string => Absyn.exp' zinc check parse.rml
says 'relation parse : string => Absyn.exp' zinc check parse.ml
says 'exc.Not_found' zinc dump --ir lambda parse.rml
# A program in ZINC may name the types too.
put tree.ml 'match absyn.NUM 3 with absyn.NUM n -> print_int n | _ -> ();;'
prints 3 zinc run tree.ml
# A generated file gives way to its specification, and may lie in another folder.
put words.rml 'module Words: relation count: string => int end'
put words.mll "rule total = parse 'a' { 1 + total lexbuf } | eof { 0 } | _ { 0 }
{ let count s = total (lexing.create_lexer_string s);; }"
main 'with "words.rml"' 'Words.count "aaa" => n & say n'
prints '3 ' zinc run main.rml
zinc lex words.mll
sed -i 's/1 + total/2 + total/' words.mll
prints '6 ' zinc run main.rml
mkdir made && mv words.mll made && rm words.ml
prints '6 ' zinc run -I made main.rml

# Arguments, results, values, abstract types and polymorphism.
put host.rml "module Host:
  type 'a stack eqtype name
  datatype shape = DOT | BOX of int * int | PAIR of (int * int)
  relation curried: (int, int) => int
  relation tupled: (int, int) => (int, int)
  relation pair: int * int => int
  relation next: () => int
  relation note: string => ()
  relation area: shape => int
  relation reals: real vector => real option
  relation new: () => 'a stack
  relation push: ('a, 'a stack) => ()
  relation pop: 'a stack => 'a
  relation intern: string => name
  relation same: 'a => 'a
  val limit: int
  val none: 'a list
  val twice: int => int
end"
put host.ml "type 'a stack == 'a list ref and name = {text : string};;
let curried a b = a - b and tupled (a, b) = (a / b, a mod b) and pair (a, b) = a * b;;
let count = ref 0;;
let next () = incr count; !count;;
let note = print_string;;
let area = function DOT -> 0 | BOX (a, b) -> a * b | PAIR p -> pair p;;
let reals v = if vect_length v = 0 then None else Some (v.(0) *. 2.0);;
let new () = ref [] and push x s = s := x :: !s;;
let pop s = match !s with x :: rest -> s := rest; x | [] -> raise Not_found;;
let intern s = {text = s} and same x = x;;
let limit = next () + 40 and none = [] and twice n = 2 * n;;"
main 'with "host.rml"
val limits = [Host.limit]
relation apply = rule f x => y -- apply(f, x) => y end
relation twice = rule Host.next => 0 -- twice => 0  rule Host.next => n -- twice => n end' \
  'Host.curried(5, 3) => a & say a & Host.tupled(7, 2) => (q, r) & say q & say r &
   Host.pair((2, 3)) => p & say p & Host.note "note " & twice => n & say n &
   Host.area(Host.BOX(2, 4)) => 8 & Host.area(Host.PAIR((3, 3))) => 9 & Host.area Host.DOT => 0 &
   list_vector [1.5] => v & Host.reals v => SOME 3.0 &
   Host.new => s & Host.push("x", s) & Host.pop s => "x" & not Host.pop s => _ &
   Host.intern "a" => x & Host.intern "a" => y & Host.intern "b" => z & x = y & not x = z &
   Host.same say => f & f 7 & lvar_new => l & Host.same l => m & lvar_set(m, 1) & l = m &
   let [limit] = limits & apply(Host.twice, limit) => t & say t & list_length Host.none => 0'
prints '2 3 1 6 note 3 7 82 ' zinc run main.rml
prints '2 3 1 6 note 3 7 82 ' zinc run -O0 main.rml
main 'with "host.rml"' 'Host.tupled(1, 0) => (_, _)'
fails 2 'Division_by_zero' zinc run main.rml
fails 2 'host.ml:2' zinc run main.rml
fails 2 'main.rml:4' zinc run -O0 main.rml
put deep.rml 'module Deep: relation down: int => int end'
put deep.ml 'let rec down n = if n = 0 then raise Exit else 1 + down (n - 1);;'
main 'with "deep.rml"' 'Deep.down 50 => _'
fails 2 'deep.ml:1 in deep.down (51 times)' zinc run main.rml

# Other ZINC modules see the relations as curried functions.
put client.rml 'module Client: relation go: () => int end'
put client.ml 'let go () = fst (host.tupled 9 2) + host.limit;;'
main 'with "client.rml"' 'Client.go => n & say n'
prints '45 ' zinc run main.rml

# ZINC files beside a module that has a body are another module.
put util.rml 'module Util: val n: int end val n = 1'
put util.ml 'let n = 2;;'
put client.ml 'let go () = util.n;;'
main 'with "client.rml" with "util.rml"' 'say Util.n & Client.go => n & say n'
prints '1 2 ' zinc run main.rml
# Modules in ZINC still may not use each other.
put util.ml 'let n = client.go ();;'
fails 1 'in a cycle' zinc run main.rml

# refused SPECIFICATIONS CODE TEXT...
refused() {
  put bad.rml "module Bad:"$'\n'"$1"$'\n'"end"
  put bad.ml "$2"
  main 'with "bad.rml"' ''
  for text in "${@:3}"; do
    fails 1 "$text" zinc check bad.rml
    fails 1 "$text" zinc run main.rml
  done
  says 'module Main' zinc check main.rml
}
refused 'relation f: (int, int) => string' 'let f a b = a + b;;' 'bad.ml:1:5: error' \
  'bad.rml:2:10' '`int -> int -> string` or `int * int -> string`' '`(int, int) => string`'
refused 'relation parse: () => ()' 'let prase () = ();;' 'bad.rml:2:10: error' 'mean `prase`'
refused "relation f: 'a => 'a" 'let f x = x + 1;;' 'does not fit'
refused "relation f: 'a => 'a" 'let r = ref [];; let f x = r := x :: !r; hd !r;;' 'one type'
refused "type 'a t val v: 'a t" "type 'a t == 'a list ref;; let v = ref [];;" 'does not fit'
refused 'relation f: (int => int) => int' 'let f g = g 1;;' 'neither call nor make'
refused 'relation f: int lvar => int' 'let f l = !l;;' 'does not fit'
refused 'eqtype t' 'type u = U of (int -> int) and t == u list;;' 'must have equality' 'bad.rml:2:8'
refused 'datatype t = A val v: t' 'type t = B | A;; let v = A;;' 'bad.ml:1:6: error'
refused 'with "host.rml" val v: int Host.stack' 'let v = ref [1];;' 'does not fit'

# In RML 1, ZINC code never meets an unknown, and its own values keep their identity.
put ring.rml 'module Ring: abstype ring
  relation sum: int list => int
  relation new: () => ring
  relation turn: ring => int
end'
put ring.ml 'type ring = {mutable turns : int; next : ring};;
let sum = it_list (prefix +) 0;;
let new () = let rec r = {turns = 0; next = r} in r;;
let turn r = r.next.turns <- r.turns + 1; r.turns;;'
main 'with "ring.rml"' \
  'exists x & exists rest & not Ring.sum [x] => _ & x = 4 & not Ring.sum(x :: rest) => _ &
   rest = [x, 1] & Ring.sum(x :: rest) => n & say n &
   exists u & not Ring.turn u => _ & Ring.new => r & u = r & Ring.turn u => 1 & Ring.turn r => 2'
prints '9 ' zinc run --rml1 main.rml
