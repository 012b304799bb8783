#!/usr/bin/env bash
# zinc0's command line, its output files, and inputs that are very long or very deep.
set -euo pipefail

zinc0() { "$ROOT/build/stage0/zinc0" --library "$ROOT/zinc-src/stdlib" "$@"; }

repeat() { awk -v n="$1" -v text="$2" 'BEGIN { while (n-- > 0) printf "%s", text }'; }

# refused STATUS MESSAGE ARGUMENT...
refused() {
  local status=0
  zinc0 "${@:3}" 2> errors || status=$?
  if [ "$status" != "$1" ] || ! grep -qF -- "$2" errors; then
    echo "zinc0 ${*:3}: status $status, expected $1 and: $2"
    head -c 500 errors
    exit 1
  fi
}

# The program on standard input must print $1.
prints() {
  cat > long.ml
  zinc0 long.ml -o long
  [ "$(zincrun long)" = "$1" ]
}

too_deep() {
  cat > deep.ml
  refused 1 "the seed's limit" deep.ml -o deep
}

# Modules beside the source come before those of -I, and all are listed as dependencies.
mkdir "my lib" elsewhere
echo 'print_string (near.x ^ far.x);;' > main.ml
echo 'let x = "near ";;' > near.ml
echo 'let x = "hidden ";;' > "my lib/near.ml"
echo 'let x = "far";;' > "my lib/far.ml"
zinc0 -I "my lib" main.ml -o image --depfile image.d
[ "$(zincrun image)" = "near far" ]
grep -q '^image:' image.d
grep -qF 'my\ lib/far.ml' image.d

# An interface may have its implementation in another folder.
echo 'value x : string;;' > far.mli
zinc0 -I "my lib" main.ml -o split
[ "$(zincrun split)" = "near far" ]
rm far.mli

# The image does not depend on where it is made.
(cd elsewhere && zinc0 -I "$PWD/../my lib" "$PWD/../main.ml" -o image)
cmp image elsewhere/image

# A failure leaves the old output as it was.
refused 1 "main.ml:1:24: error: there is no module" main.ml -o image
cmp image elsewhere/image

refused 2 "-o is missing" main.ml
refused 2 "unknown option --fast" --fast main.ml -o image
refused 1 "absent.ml: error: cannot read the file" absent.ml -o image
refused 1 "Is a directory" elsewhere -o image
refused 1 "cannot write the file" near.ml -o absent/image
cp image binary.ml
refused 1 "not a text file" binary.ml -o image

n=30000
echo "print_int (list_length [$(repeat $n '0;')]);;" | prints $n
echo "print_int (vect_length [|$(repeat $n '0;')|]);;" | prints $n
echo "let r = ref 0 in $(repeat $n 'incr r;') print_int !r;;" | prints $n
echo "let x = 0;; $(repeat $n 'let x = x + 1;;') print_int x;;" | prints $n
echo "print_int (match 1 with $(repeat $n '0 -> 0 |') $(repeat $n '0 |') 1 -> 7);;" | prints 7
echo "print_int ($(repeat 1900 'let x = 1 in ') x);;" | prints 1

for opening in '(' '[' '! ' '- ' 'fun x -> ' 'let x = 1 in ' '1 + ' '1 :: ' 'if true then 1 else '; do
  echo "$(repeat $n "$opening") 1;;" | too_deep
done
echo "let v = [||] in v$(repeat $n '.(0)');;" | too_deep
echo "type t = {l : t};; fun r -> r$(repeat $n '.l');;" | too_deep
echo "let $(repeat $n '(') x;;" | too_deep
echo "let x $(repeat $n 'as x ') = 1;;" | too_deep
echo "type t == $(repeat $n 'int -> ') int;;" | too_deep
