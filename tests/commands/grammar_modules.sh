#!/usr/bin/env bash
# A grammar stands for its module in every command, whatever generated files lie beside it.
# shellcheck source=tests/commands/common.bash disable=SC2016
source "$ROOT/tests/commands/common.bash"

# specify FILE WORD
specify() { put "$1" $'%token A\n%start s\n%type <string> s\n%%\ns: A { "'"$2"'" }'; }
call='p.s (fun _ -> p.A) (lexing.create_lexer_string "")'
put main.ml "print_string ($call);;"

# answers_new PHRASES [FILE]: the toplevel gets there without an error.
answers_new() {
  zinc repl "${@:2}" <<<"$1" >replies 2>complaints
  holds replies '- : string = "new"'
  prints '' cat complaints
}

# all_say_new FILE: that is the name by which the commands are given the module.
all_say_new() {
  prints new zinc run main.ml
  zinc build --bytecode main.ml -o app --depfile app.d
  prints new zincrun app
  holds app.d 'p.mly:'
  says '"new"' zinc dump --ir lambda "$1"
  says 'value s' zinc check "$1"
  zinc compile "$1" main.ml
  zinc link --bytecode p.zo main.zo -o app
  prints new zincrun app
  for way in '' 'compile "p";; load_object "p";;' 'load_object "p";;' 'load "p";;'; do
    answers_new "$way $call;;"
  done
  answers_new "include \"p\";; ${call//p./};;"
  answers_new "${call//p./};;" "$1"
  rm ./*.z?
}
specify p.mly new
all_say_new p.mly

# Both old files give way, though they are the newer, and have another type of tokens.
stale() {
  put p.mly $'%token B\n%start t\n%type <int> t\n%%\nt: B { 1 }'
  "$@" p.mly
  specify p.mly new
  touch p.ml p.mli
}
stale zinc yacc
all_say_new p.ml
holds app.d 'p.ml:'
says 'value s' zinc check p.mli
for file in p.mli main.ml p.ml; do zinc compile $file; done
zinc link --bytecode p.zo main.zo -o app
prints new zincrun app
zinc compile p.mly main.ml
rm ./*.z?
for tool in zincyacc ocamlyacc; do
  stale $tool
  prints new zinc run main.ml
done
rm p.ml
prints new zinc run main.ml

# The outline of what camlyacc writes, here with the line ends of DOS.
printf '%s\r\n' '#open "obj";;' '#open "parsing";;' 'let yytransl = [|' \
  '  257 (* B *);' '    0|];;' \
  'let yylhs = "\255\255\001\000\000\000";;' 'let yylen = "\002\000\001\000\002\000";;' \
  'let t lexer lexbuf = yyparse yytables 1 lexer lexbuf;;' >p.ml
put p.mli 'type token = B;; value t : (lexing__lexbuf -> token) -> lexing__lexbuf -> int;;'
all_say_new p.ml
tr -d '\n' <p.ml >mac.txt
mv mac.txt p.ml
prints new zinc run main.ml
rm p.mli

# A hand-written module wins, also from a later folder. So does a generated one with no grammar.
hand='type token = A;; let yytable = "hand";;
let yytables = yytable;; let s _ _ = yytables;;'
put p.ml "$hand"
prints hand zinc run main.ml
mkdir written made && mv p.ml written
prints hand zinc run -I written main.ml
zinc yacc p.mly -o made
specify p.mly newer
prints newer zinc run -I made main.ml
mv p.mly elsewhere.mly
prints new zinc run -I made main.ml

# The grammar may have another name than its module.
zinc yacc elsewhere.mly -o p.ml
specify elsewhere.mly new
prints new zinc run main.ml
rm p.ml p.mli

# A warning comes once, though the grammar is read for both halves.
put p.mly $'%token A\n%token <int> A\n%start s\n%type <string> s\n%left A\n%right A\n%%
s: A { "new" } | A { "never" }'
put main.ml 'print_string (p.s (fun _ -> p.A 1) (lexing.create_lexer_string ""));;'
zinc yacc p.mly -o made 2>&1 | grep warning: >once
holds once 'second precedence'
holds once conflict
for command in 'run main.ml' 'check p.mly' 'compile p.mly main.ml'; do
  # shellcheck disable=SC2086 # a command and its arguments
  zinc $command 2>&1 | grep -o 'p.mly.* warning:.*' | diff once -
done
fails 1 'p.mly:6:8: error:' zinc run --werror main.ml
rm ./*.z?

# The compiler's messages point into the grammar.
put p.mly $'%token <int> A\n%start s\n%type <string> s\n%%\ns: A { "n" ^ $1 }'
fails 1 'p.mly:5:14: error:' zinc run main.ml
fails 1 '5 | s: A { "n" ^ $1 }' zinc run main.ml
put p.mly $'%token <int> A\n%start s\n%type <string> s\n%%\ns: A { $1 }'
fails 1 'p.mly:5:8: error:' zinc run main.ml
prints 0 awk '/p\.ml:/ { n++ } END { print n + 0 }' <(zinc run main.ml 2>&1 || true)
put p.mly $'%token <itn> A\n%start s\n%type <string> s\n%%\ns: A { "n" }'
fails 1 'p.mly:1:9: error:' zinc run main.ml
put p.mly $'%{ let hidden = "n" %}\n%token <int> A\n%start s\n%type <string> s\n%%\ns: A { hidden }'
prints n zinc run main.ml
fails 1 hidden zinc run - <<<'p.hidden;;'
says '"n"' zinc repl <<<'compile "p";; load_object "p";; debug_mode true;; p.hidden;;'
rm ./*.z?

# The toplevel sees a grammar that was mended after an error.
put p.mly '%token A'
says '"new"' zinc repl <<<"p.s;; sys.system_command \"cp elsewhere.mly p.mly\";; $call;;"

# ZINC code that implements an RML interface may use a grammar, or be one.
put word.rml 'module Word: relation get: () => string end'
put rules.rml 'module Main: relation main: () => () end with "word.rml"
  relation main = rule Word.get => s & print s -- main end'
put word.ml "let get () = $call;;"
prints new zinc run rules.rml
rm word.ml
cp p.mly word.mly
echo "%% let get () = ${call//p./};;" >>word.mly
prints new zinc run rules.rml
