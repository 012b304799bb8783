#!/usr/bin/env bash
# The tools' own tables against a naive model, and the layout of a diagnostic of several lines.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

cat >tables.ml <<'ZINC'
random.init 1;;
let t = table.new 0 and model = ref [];;
for step = 1 to 20000 do
  let key = random.int 200 in
  if table.find_opt t key <> lists.assoc_opt key !model then failwith "find_opt";
  if random.int 3 = 0 then begin
    table.remove t key;
    model := find_all (fun (k, _) -> k <> key) !model
  end else begin
    table.set t key step;
    model :=
      if mem_assoc key !model then map (fun (k, v) -> k, (if k = key then step else v)) !model
      else !model @ [key, step]
  end;
  if table.to_list t <> !model || table.length t <> list_length !model then failwith "order"
done;;
print_string "agreed";;
ZINC
prints agreed zinc run -I "$ROOT/zinc-src/support" tables.ml

cat >layout.ml <<'ZINC'
#open "location";;
#open "diagnostic";;
let one = source.of_string "one.ml" "a (b\n  c\n  d\n  e\n  f) g\n"
and two = source.of_string "two.ml" "x y";;
error {source = one; start = 2; stop = 21} "wrong" |> label "all this"
|> also {source = two; start = 2; stop = 3} "that"
|> suggest "lenght" ["width"; "length"; "lenght"]
|> to_string |> print_string;;
ZINC
prints "$(
  cat <<'TEXT'
one.ml:1:3: error: wrong
  |
1 | a (b
  |   ^^
2 |   c
  |   ^
...
5 |   f) g
  |   ^^ all this
 --> two.ml:1:3
  |
1 | x y
  |   - that
  = help: did you mean `length`?
TEXT
)" zinc run -I "$ROOT/zinc-src/support" layout.ml
