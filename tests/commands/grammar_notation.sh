#!/usr/bin/env bash
# The reader of grammars: the relics of yacc, saved encodings, and sizes beyond the peers' limits.
# shellcheck source=tests/commands/common.bash disable=SC2016
source "$ROOT/tests/commands/common.bash"

put main.ml '#open "p";;
let rest = ref [N 7; MINUS; N 2; MINUS; N 1; POWER; N 3; POWER; N 2; STOP] in
print_string (top (fun _ -> let next = hd !rest in rest := tl !rest; next)
                  (lexing.create_lexer_string ""));;'
cat >p.mly <<'END'
\{ let pair a b = "(" ^ a ^ " " ^ b ^ ")" \}
%TERM <int> N 300
%0 MINUS, POWER; \Token STOP 0
%binary LOW %2 LOWER
%< MINUS
%> POWER
%type <string> top
%type <string -> string> a.b$c
\\
%start top
%{ let apply f x = f x;; %}
top: e { $1 }
e: %= MINUS e MINUS e { pair $1 $3 }
e: e a.b$c { apply $2 $1 } %prec LOW
   // a comment | N { "no" }
 | N { string_of_int $1 }
a.b$c: POWER e { fun left -> pair left $2 }
END
prints '((7 2) (1 (3 2)))' zinc run main.ml

# It is the number 0 that makes STOP the end.
sed -i 's/STOP 0/STOP 1/' p.mly
fails 2 Parse_error zinc run main.ml

# An action between symbols runs in its turn, and counts as one.
put main.ml 'print_int (p.s (fun _ -> print_string "t"; p.N 5) (lexing.create_lexer_string ""));;'
put p.mly '%token <int> N %start s %type <int> s %%
s: N { print_string "a"; $1 + 1 } { $2 * 2 } N { print_string "b"; $2 + $3 + $4 }'
prints tatb23 zinc run main.ml

# Every way of saving the file gives the same parser, and the same place for an error.
text='/* é */
%{ let word = "é\
   t" %}
%token <int> N // é
%start s
%type <int> s
%%
s: N thème { print_string word; $1 + $2 }
thème: N { (* é *) $1 }
%%
let unused = 1'
save_as() {
  case $1 in
    crlf) sed 's/$/\r/' ;;
    cr) tr '\n' '\r' ;;
    bom) printf '\357\273\277' && cat ;;
    dos_end) cat && printf '\032' ;;
    no_break) sed 's/^%token /%token\xc2\xa0/' ;;
    *) iconv -f UTF-8 -t "$1" ;;
  esac
}
for form in UTF-8 crlf cr bom dos_end no_break UTF-16 UTF-16BE UTF-16LE CP1252; do
  save_as $form <<<"$text" >p.mly
  encoding=UTF-8
  if [[ $form == CP1252 ]]; then encoding=$form; fi
  prints ttét10 iconv -f $encoding -t UTF-8 <(zinc run --werror main.ml)
  save_as $form <<<"${text/'*) $1'/'*) $2'}" >p.mly
  fails 1 'p.mly:9:20: error:' zinc run main.ml
  save_as $form <<<"${text/'*) $1'/'*) $1 + ""'}" >p.mly
  fails 1 'p.mly:9:25: error:' zinc run main.ml
done
fails 1 'binary file' zinc yacc "$(command -v zinc)" -o out.ml

# More entries than the peers allow, a long rule, and deep brackets.
count=$(sized 300 3000)
{
  echo '%token <int> N'
  for ((i = 1; i <= count; i++)); do echo "%start s$i %type <int> s$i"; done
  echo '%start s %type <int> s %%'
  for ((i = 1; i <= count; i++)); do echo "s$i: N { \$1 + $i }"; done
  echo "s: $(printf 's%d ' $(seq "$count")) { $(printf '(%.0s' $(seq 300)) \$$count
        $(printf ')%.0s' $(seq 300)) }"
} >p.mly
says "t$((count + 5))" zinc run --werror main.ml
