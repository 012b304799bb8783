#!/usr/bin/env bash
# Records with inclusion across modules, programs, generators and releases.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

refused() { fails 1 "$1" zinc check "$2"; }

# What `zinc check` prints is an interface for the same module.
cat >shapes.ml <<'END'
type 'r sized == {| size : int; 'r |};;
type named == {| name : string |};;
exception Bad of {| why : string; at : {| line : int |} list; none : {| |} |};;
let size r = r#size;;
let with_name (r : named sized) = (fun (s : {| size : int; 'r |}) -> s) r;;
let larger a b = if a#size > b#size then a else b;;
let any ({| _ |} as r) = r;;
let both (a : {| a : int; 'r |}) (b : {| b : int; 'r |}) (c : 'r sized) = a#a + b#b;;
let make n = {| size = n; name = "made"; a_rather_long_label = 1.5; another_long_label = [n] |};;
END
zinc check shapes.ml >printed
grep -qxF "value size : {| size : 'a; 'b |} -> 'a;;" printed
mkdir whole && cp printed whole/shapes.mli && tail -n +4 shapes.ml >whole/shapes.ml
zinc check whole/shapes.ml >/dev/null

cat >main.ml <<'END'
let mine = {| another_long_label = [3]; a_rather_long_label = 1.5; name = "made"; size = 3 |};;
print_int (shapes.size {| z = 0; size = 4; a = 0 |} + (shapes.larger mine (shapes.make 5))#size);;
print_string (string_of_bool (mine = shapes.make 3));;
print_string (string_of_bool (hashtbl.hash mine = hashtbl.hash (shapes.make 3)));;
END
for flag in -O0 --werror --werror; do [[ $(zinc run "$flag" main.ml) == 9truetrue ]]; done

echo 'raise (shapes.Bad {| why = "w"; at = [{| line = 1 |}]; none = {||} |});;' >fails.ml
fails 2 'Bad {| at = [{| line = 1 |}]; none = {| |}; why = "w" |}' zinc run fails.ml

# An interface may be less general than its implementation, and no more.
echo 'let get r = r#b;; let exact {| a = a |} = a;;' >narrow.ml
echo 'value get : {| a : int; b : int |} -> int;;' >narrow.mli
echo 'print_int (narrow.get {| b = 2; a = 1 |});;' >user.ml
[[ $(zinc run user.ml) == 2 ]]
echo 'narrow.get {| b = 2; a = 1; c = 3 |};;' >user.ml
refused "\`c\` is extra" user.ml
echo "value get : {| a : int; 'r |} -> int;;" >narrow.mli
refused 'does not have the type' narrow.ml
echo 'value get : {| a : int |} -> int;;' >narrow.mli
refused "\`b\`" narrow.ml
echo "value exact : {| a : int; 'r |} -> int;;" >narrow.mli
refused 'does not have the type' narrow.ml

# Every field of records on both sides of the limit of a narrow table, by an open type.
for count in 64 65 700; do
  {
    echo "let total r = 0 $(seq -f '+ r#l%g' "$count" | tr '\n' ' ');;"
    echo "let wide = {| $(seq "$count" | sed 's/.*/l& = & * &;/') |};;"
    echo "print_int (total wide + wide#l7);;"
  } >wide.ml
  [[ $(zinc run wide.ml) == $((count * (count + 1) * (2 * count + 1) / 6 + 49)) ]]
done

cp "$ROOT/tests/fixtures/inclusion.ml" stored.ml
[[ $(zinc run stored.ml read <"$ROOT/tests/fixtures/inclusion-1.data") == "2 69" ]]

cat >words.mll <<'END'
rule word = parse ['a'-'z']+ { {| at = {| start = 0 |}; text = get_lexeme lexbuf ^ "|}" |} }
  | _ | eof { failwith "no word" }
END
cat >pairs.mly <<'END'
%token <{| n : int |}> NUMBER
%start pair
%type <{| sum : {| n : int |} |}> pair
%%
pair: NUMBER NUMBER { {| sum = {| n = $1#n + $2#n |} |} };
END
cat >generated.ml <<'END'
let input = lexing.create_lexer_string "abc";;
print_string (words.word input)#text;;
print_int (pairs.pair (fun _ -> pairs.NUMBER {| n = 2 |}) input)#sum#n;;
END
[[ $(zinc run generated.ml) == 'abc|}4' ]]
