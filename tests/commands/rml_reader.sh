#!/usr/bin/env bash
# RML's reader: the corners of both grammars, literals, encodings, and input that is deep or long.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

# reads_as TEXT TREE [FLAG]: the text, as the premise of a rule, gives that tree.
reads_as() {
  put p.rml "module P: end relation r = rule $1 -- r end"
  zinc dump --ir syntax "${@:3}" p.rml 2>/dev/null | tr -s ' \n' ' ' >tree || true
  holds tree "(rule $2 (-- r () ()))"
}

reads_as 'f(a, b) => (c, _)' '(call f (a b) (c _))'
reads_as 'f((a, b)) & f(()) & f() =>' '(call f ((, a b)) ()) (call f ((,)) ()) (call f () ())'
reads_as 'f C x :: xs => M.D [y] :: _' '(call f ((:: (C x) xs)) ((:: (M.D (:: y [])) _)))'
reads_as 'let a as b :: c as [] = (x)' '(let (as a (:: b (as c []))) x)'
reads_as 'v -1 & v -w => x' '(call v (-1) ()) (call RML.int_sub (v w) (x))'
reads_as '-. x => y & 1.5 <=. ~2e~3 => b' \
  '(call RML.real_neg (x) (y)) (call RML.real_le (1.5 -2e-3) (b))'
reads_as 'not (f & g) & not f & (g & f) &' \
  '(not (call f () ()) (call g () ())) (not (call f () ())) (call g () ()) (call f () ())'
reads_as 'exists abstype /* & f */ (* " (* *) *)' '(call exists (abstype) ())'
reads_as 'exists _x & let default & fail' '(exists _x) (call let (default) ()) (call fail () ())' \
  --rml1
reads_as 'f C D x => l as _ :: _' '(call f ((C (D x))) ((as l (:: _ _))))' --rml1
reads_as 'f (a, b) :: (c)' '(call f ((:: (, a b) c)) ())' --rml1

# program PREMISES [DECLARATIONS]
program() {
  printf 'module Main:\n  relation main: string list => ()\nend\n%s\n' "${2-}"
  printf 'relation main =\n  rule %s\n  -- main _\nend\n' "$1"
}

program 'print "\065\^I\"\\\
   \b" & char_int #"\v" => v & v + -0x1F => n & int_string n => s & print s' >literals.rml
prints $'A\t"\\b-20' zinc run literals.rml

program 'print relevé' '(* d'"'"'après *) // été
val relevé = "two
lines"' >utf8.rml
iconv -f utf8 -t latin1 utf8.rml >latin1.rml
sed 's/$/\r/' utf8.rml | iconv -f utf8 -t utf16 >utf16.rml
tr '\n' '\r' <utf8.rml >cr.rml
sed '1s/^/\xef\xbb\xbf/; s/rule /rule\xc2\xa0/; s/t relevé/t releve\xcc\x81/' utf8.rml >bom.rml
for name in utf8 latin1 utf16 cr bom; do prints $'two\nlines' zinc run $name.rml; done

while IFS=@ read -r before open close; do
  put deep.rml "module M: end $before $(repeat 100000 "$open") x $(repeat 100000 "$close")"
  fails 1 'brackets are nested more than 10000 deep' zinc check deep.rml
done <<'END'
val v =@(@)
val v =@[@
val v =@SOME(@)
type t =@(@)
relation r = rule@(@)
relation r = axiom r@[@]
END
while IFS=@ read -r before link; do
  put chain.rml "module M: end $before $(repeat 600000 "$link")"
  fails 1 'constructs are nested more than 500000 deep' zinc check chain.rml
done <<'END'
val v =@1::
val v = [@1,
type t = int@ list
relation r = rule@ not
relation r = rule let@ a as
END

program 'list_length l => n & int_string n => s & print s' \
  "$(repeat 100000 '(*')$(repeat 100000 '*)') val l = [$(seq -s , 100000)]" >long.rml
prints 100000 zinc run long.rml
