#!/usr/bin/env bash
# zinc check prints signatures; zinc dump shows every kind of file.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put twice.ml 'let twice f x = f (f x);; print_int (twice succ 40);;'
says "value twice : ('a -> 'a) -> 'a -> 'a;;" zinc check twice.ml
put hidden.mli 'value shown : int;;'
put hidden.ml 'let secret = 1;; let shown = secret;;'
prints "value shown : int;;" zinc check hidden.ml
prints "value shown : int;;" zinc check hidden.mli
put hidden.ml 'let shown = "one";;'
fails 1 "error:" zinc check hidden.ml
prints "./hidden.ml ./hidden.mli ./twice.ml" echo ./*
put OLD.MLI 'value n : int;;'
prints "value n : int;;" zinc check OLD.MLI

zinc dump twice.ml >all
for ir in syntax typed lambda flat code; do
  zinc dump --ir $ir twice.ml >one
  grep -q twice one
  [[ $(<all) == *"== $ir =="$'\n'"$(<one)"* ]]
done
fails 2 "did you mean \`lambda\`" zinc dump --ir lamda twice.ml

zinc compile twice.ml
zinc link twice.zo -o whole
zinc link twice.zo -o small --bytecode
prints "$(zinc dump --ir code twice.ml)" zinc dump twice.zo
prints "$(zinc check twice.ml)" zinc dump twice.zi
says Grab zinc dump small
prints "$(zinc dump small)" zinc dump whole
truncate -s -1 small
fails 1 small zinc dump small
