#!/usr/bin/env bash
# A primitive that is missing, or has another arity, is refused when the program is linked.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put absent.ml '
value f : int -> int = 1 "absent";; print_int (f 1);;'
missing='absent.ml:2:7: error: there is no primitive "absent"'
fails 1 "$missing" zinc run absent.ml
fails 1 "$missing" zinc build absent.ml
fails 1 '<stdin>:2:7: error: there is no' zinc run - <absent.ml
zinc compile absent.ml
fails 1 "$missing" zinc link absent.zo -o absent
test ! -e absent

# A portable image may be meant for another zincrun.
says "${missing/error/warning}" zinc build --bytecode absent.ml -o image
fails 1 'this runtime has no primitive "absent"' zincrun image

rm absent.ml
fails 1 'error: there is no primitive "absent"' zinc link absent.zo -o absent

put words.mll '{ value cut : string -> int -> string = 2 "sub_string";; }
rule next = parse _ { cut "a" 1 }'
put main.ml 'words.next (lexing.create_lexer_string "a");;'
fails 1 'words.mll:1:9: error: the primitive "sub_string" has arity 3, not 2' zinc build main.ml

# What is not used binds nothing.
put unused.ml 'value f : int -> int = 1 "absent" and g : int -> int = 1 "sub_string";;
print_int 1;;'
prints 1 zinc run unused.ml

put digest.cpp '#include <zinc/primitive.hpp>
int digest(int n) { return n; } ZINC_PRIMITIVE(digest);'
put clash.ml 'value digest : int -> int = 1 "digest";; print_int (digest 1);;'
fails 1 'clash.ml:1:7: error: the runtime has a primitive "digest" of its own' \
  env CXXFLAGS=-O0 zinc build clash.ml digest.cpp
