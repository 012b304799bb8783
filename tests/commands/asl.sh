#!/usr/bin/env bash
# examples/asl/, beyond its sample runs: errors, depth, odd input, and its README.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/pages.bash
source "$ROOT/tests/commands/pages.bash"

mkdir examples
cp -r "$ROOT/examples/asl" examples
run_page examples/asl/README.md
check_links "$ROOT/examples/asl/README.md"
zinc build --werror examples/asl/main.ml -o asl

# Each kind of error has its place, and the phrases after it are answered.
status=0
./asl <"$ROOT/tests/commands/asl/errors.asl" >actual 2>&1 || status=$?
diff "$ROOT/tests/commands/asl/errors.txt" actual
[[ $status == 1 ]]

# A deep recursion, one with no end, and a loop of more turns than the stack has entries.
put deep.asl 'let sum be fix (\f. \n. if n then + n (f (- n 1)) else 0 fi);
sum 1000000;
sum (- 0 1);
fix (\f. \n. if n then f (- n 1) else 7 fi) 5000001;'
prints "sum : Number -> Number = <fun>
it : Number = 500000500000
deep.asl:3:1: error: the recursion is too deep for the machine's stack
  sum (- 0 1);
  ^^^^^^^^^^^
it : Number = 7" sh -c '! ./asl deep.asl 2>&1'

# One line that is longer than the lexer's buffer, and deeply nested.
awk 'BEGIN { for (n = 0; n < 100000; n++) printf "+ 1 ("; printf "0"; while (n--) printf ")"
             print ";" }' >nested.asl
prints 'it : Number = 100000' ./asl nested.asl

# A phrase is answered before the next is typed.
coproc ./asl
echo '* 6 7;' >&"${COPROC[1]}"
read -r -t 60 answer <&"${COPROC[0]}"
[[ $answer == 'it : Number = 42' ]]
input=${COPROC[1]}
exec {input}>&-
wait

prints $'it : Number = 1\nit : Number = 2' ./asl < <(printf '\xef\xbb\xbf1;\r\n2; # no newline')
prints 'it : Number = 3' ./asl < <(printf '# a lone CR ends a comment\r3;\r')
prints '' ./asl </dev/null
fails 1 'asl: absent.asl: No such file' ./asl absent.asl
fails 2 'usage: asl [FILE]' ./asl one two
