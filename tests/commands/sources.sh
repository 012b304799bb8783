#!/usr/bin/env bash
# Sources that are not text, huge or deeply nested; messages on a terminal; the tree as dumped.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# repeat COUNT TEXT
repeat() {
  awk -v count="$1" -v text="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'
}

mkdir folder.ml
fails 1 "folder" zinc check folder.ml
printf '\xff\xfe\0\0x\0\0\0' >wide.ml
fails 1 "wide.ml: it is UTF-32" zinc check wide.ml
cp "$(command -v zincrun)" program.ml
fails 1 "program.ml: it is a binary file" zinc check program.ml

: >empty.ml
prints "" zinc run empty.ml
printf 'print_int 1\r\n\x1a' >dos.ml
prints 1 zinc run dos.ml
printf 'print_int 2' | iconv -t UTF-16BE >unmarked.ml
prints 2 zinc run unmarked.ml

echo "print_int $(repeat 10000 '(')3$(repeat 10000 ')')" >deep.ml
prints 3 zinc run deep.ml
for context in '' 'let' 'type t =='; do
  echo "$context $(repeat 1000000 '(')" >deeper.ml
  fails 1 "brackets are nested more than 10000 deep" zinc check deeper.ml
done
repeat 1000000 'not ' >negations.ml
fails 1 "negations.ml:1:2000001: error: constructs are nested more than 500000 deep" \
  zinc check negations.ml
echo "$(repeat 1000000 '(*') $(repeat 1000000 '*)') print_int 4" >comments.ml
prints 4 zinc run comments.ml
echo "print_int (string_length \"$(repeat 1000000 'ab\\n')\")" >string.ml
prints 3000000 zinc run string.ml

put wrong.ml 'let x = );;'
on_terminal() {
  env "$@" TERM=xterm script --quiet --command 'zinc check wrong.ml' /dev/null </dev/null || true
}
says $'\e[0;1;31merror:' on_terminal NO_COLOR=
[[ $(on_terminal NO_COLOR=1) == 'wrong.ml:1:9: error:'* ]]
[[ $(NO_COLOR='' zinc check wrong.ml 2>&1 || true) == 'wrong.ml:1:9: error:'* ]]

# reads SOURCE TREE
reads() {
  put phrase.ml "$1"
  prints "$2" zinc dump --ir syntax phrase.ml
}
reads 'not - 2 lsl - 3 = 1 + 2 * 3 or true' '(or (not (= (lsl -2 -3) (+ 1 (* 2 3)))) true)'
reads 'fun (1 as a, _ :: _) [] -> [a; 2]' '(fun (-> (, (as 1 a) (:: (, _ _))) [] (:: a 2 [])))'
reads 'type t = A of mutable t * t | B of t * mutable t | C of t * t -> t' \
  '(type (= t (A (mutable (* t t))) (B t (mutable t)) (C (-> (* t t) t))))'
