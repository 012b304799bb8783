#!/usr/bin/env bash
# How modules are found and ordered.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# Beside the source, then -I folders in order, then the library.
put one/which.ml 'let name = "one";;'
put two/which.ml 'let name = "two";;'
put app/main.ml 'print_string which.name;;'
prints one zinc run -I one -I two app/main.ml
prints two zinc run -Itwo -Ione app/main.ml
fails 1 "app/main.ml:1:14: error:" zinc run app/main.ml
put app/directory.ml '#directory "../two";; print_string which.name;;'
prints two zinc run -I one app/directory.ml
put app/which.ml 'let name = "app";;'
prints app zinc run -I one app/main.ml

put app/deep.ml '#open "../two/which";; print_string name;;'
prints two zinc run app/deep.ml

# Each source sees the module beside it.
put one/user.ml 'let name = which.name;;'
put app/both.ml 'print_string (which.name ^ user.name);;'
prints appone zinc run -I one app/both.ml

# An interface pairs with an implementation in a later folder only if that has no interface.
put app/made.mli 'value n : int;;'
put app/halves.ml 'print_int made.n;;'
fails 1 "app/made.mli has no implementation" zinc run app/halves.ml
put two/made.ml 'let n = 2;;'
put one/made.ml 'let n = 1;;'
put one/made.mli 'value n : int;;'
prints 2 zinc run -I one -I two app/halves.ml

# The library keeps its own modules.
put own/list.ml 'let mine = "mine";; print_string "list ";;'
put own/hashtbl.ml 'let find = "!";;'
put own/main.ml 'let _ = genlex.make_lexer [];; print_string (hd [list.mine] ^ hashtbl.find);;'
prints "list mine!" zinc run own/main.ml
prints "list " zinc run own/list.ml
put own/other.ml 'print_int (list.hd (list.rev [1; 2]));;'
prints 2 zinc run own/other.ml
put own/queue.ml 'let q = queue.new ();; queue.add 3 queue.q;; print_int (queue.take q);;'
prints 3 zinc run own/queue.ml
put own/printf.ml '#open "printf";; printf "%d" 4;;'
prints 4 zinc run own/printf.ml

# A mention is enough to link a module.
put effects/loud.ml 'type t = T;; print_string "loud ";;'
put effects/main.ml '#open "loud";; print_string "main";;'
prints "loud main" zinc run effects/main.ml

# Modules may mention each other's types, but not use each other's values.
put ring/a.mli 'type t = A;; value x : int;;'
put ring/b.mli 'type t = B;; value y : int;;'
put ring/a.ml 'let x = (fun b.B -> 1) b.B;; print_string "a";;'
put ring/b.ml 'let y = a.x + 1;; print_string "b";;'
put ring/main.ml 'print_int (a.x + b.y);;'
prints ab3 zinc run ring/main.ml
put ring/a.ml 'let x = b.y;;'
fails 1 "cycle: b -> a -> b" zinc run ring/main.ml
rm ring/*.mli
fails 1 "cycle: a -> b -> a" zinc run ring/main.ml

# A .mll stands for its module.
put scan/words.mll "rule count = parse ['a'-'z']+ { 1 + count lexbuf }
  | eof { 0 } | _ { count lexbuf }"
put scan/main.ml 'print_int (words.count (lexing.create_lexer_string "to be or not"));;'
prints 4 zinc run scan/main.ml
prints $'main.ml\nwords.mll' ls scan

# A folder that is asked about many names is listed, which must hide nothing in it or below it.
for i in {1..40}; do
  put "many/lib/m$i.ml" "let x = $i;;"
  echo "let _ = m$i.x;;"
done >many.ml
put many/near.ml 'let x = 100;;'
put many/below/deep.ml 'let y = 200;;'
put many/main.ml "$(<many.ml)
#open \"below/deep\";;
print_int (m40.x + near.x + y);;"
prints 340 zinc run -I many/lib many/main.ml
