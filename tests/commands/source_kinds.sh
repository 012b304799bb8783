#!/usr/bin/env bash
# Every command goes by the table of source kinds, and a new kind needs only its entry.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

put words.mli 'value count : lexing.lexbuf -> int;;'
put words.mll "{ let hidden = 7;; }
rule count = parse ['a'-'z']+ { 1 + count lexbuf } | eof { 0 } | _ { count lexbuf }"
says 'a .ml, .mli, .mll, .mly or .rml file' zinc check --help
says 'value count' zinc check words.mll
says 'hidden' zinc dump --ir lambda words.mll
fails 1 'words.mli is an interface' zinc run words.mli
zinc compile words.mll --depfile words.d
holds words.d words.mll
holds words.d words.mli
rm words.z?
says '- : int = 7' zinc repl <<<'compile "words.mll";; load_object "words";;
  debug_mode true;; words.hidden;;'

# A tool with one more kind: a .num file holds a number, and stands for both halves of a module.
cat >tool.ml <<'ZINC'
#open "source_kind";;
let interface job _ = pipeline.interface job (source.of_string "made.mli" "value n : int;;")
and text _ file =
  source.of_string "made.ml" ("let hidden = 0 and n = " ^ files.read (source.name file));;
let generator =
  {translate = text; is_generated = (fun bytes -> bytes.[0] = '('); origin = (fun _ -> None);
   is_current = (fun _ _ -> true)};;
let number =
  {suffix = ".num"; declares = Some interface; defines = Some (translated text);
   generator = Some generator; language = Zinc};;
let kinds = if sys.command_line.(3) = "first" then [number; ml; mli] else [ml; mli; number];;
let session =
  units.start
    {units.includes = []; units.library_folder = sys.command_line.(1); units.werror = true;
     units.optimize = true; units.separately = false; units.compiler = "tool";
     units.kinds = kinds};;
try
  if is_interface kinds sys.command_line.(2) then begin
    let m = unit_lookup.of_file session sys.command_line.(2) in
    print_string (on_demand.show_signature session m (on_demand.interface session m).store.exported)
  end else host.run_image (building.image session sys.command_line.(2)) [|"program"|]
with diagnostic.Error error -> diagnostic.report error; exit 1;;
ZINC
folders=(-I "$ROOT/build/generated")
for folder in "$ROOT"/zinc-src/{cli,support,driver,linker,compiler,compiler/*/}; do
  folders+=(-I "$folder")
done
zinc build "${folders[@]}" tool.ml
run() { ./tool "$ROOT/zinc-src/stdlib" "$1" "${2-first}"; }

put answer.num 42
put main.ml 'print_int answer.n;;'
prints 42 run main.ml
prints '' run answer.num
put peek.ml 'print_int answer.hidden;;'
fails 1 'hidden' run peek.ml
put slip.ml 'print_int anwser.n;;'
fails 1 'answer' run slip.ml
# The earlier kind wins, and its own interface with it.
put answer.ml 'let n = "old";;'
put answer.mli 'value n : string;;'
prints 42 run main.ml

# A later kind wins only over what was generated from it: then over both halves, named or not.
fails 1 'has type' run main.ml last
prints 'value n : string;;' run answer.mli last
put answer.ml '(* generated *) let n = "old";;'
prints 42 run main.ml last
prints 'value n : int;;' run answer.mli last
