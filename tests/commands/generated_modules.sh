#!/usr/bin/env bash
# A generated module never stands in for a specification that it does not match.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# specify FILE WORD
specify() { put "$1" "{ let word () = \"$2\";; } rule t = parse _ | eof { word () }"; }
# What the first release wrote has no digest.
as_released() { sed -i 3d "$1" && ! grep -q digest "$1"; }

put main.ml 'print_string (s.t (lexing.create_lexer_string "a")); print_string (s.word ());;'

# Every command takes the specification, though the generated file is the newer.
all_say_new() {
  touch s.ml
  prints newnew zinc run main.ml
  zinc build --bytecode main.ml -o app --depfile app.d
  prints newnew zincrun app
  holds app.d 's.mll:'
  holds app.d 's.ml:'
  says '"new"' zinc dump --ir lambda s.ml
  says 'value word' zinc check s.ml
  zinc compile s.ml
  zinc compile main.ml
  zinc link --bytecode s.zo main.zo -o app
  prints newnew zincrun app
  for way in '' 'compile "s";; load_object "s";;' 'load_object "s";;' 'load "s";;'; do
    says '"new"' zinc repl <<<"$way s.word ();;"
  done
  says '"new"' zinc repl <<<'include "s";; word ();;'
  says '"new"' zinc repl s.ml <<<'word ();;'
  rm ./*.z?
}
specify s.mll old && zinc lex s.mll && specify s.mll new
all_say_new
as_released s.ml
all_say_new
zinc lex --target ocaml s.mll
all_say_new
zinclex -q s.mll
prints newnew zinc run main.ml
for flag in -q -ml; do
  ocamllex -q $flag s.mll
  prints newnew zinc run main.ml
done

# One that is current is used as it is, whatever flags or patches made it.
zinc lex s.mll
sed -i 's/"new"/"patched"/' s.ml
prints patchedpatched zinc run main.ml
zinc compile s.ml --depfile s.d
holds s.d 's.mll:'

# A hand-written one wins, and so does a generated one whose specification is gone.
put s.ml 'let t _ = "by" and word () = "hand";;'
prints byhand zinc run main.ml
zinc lex s.mll && as_released s.ml && rm s.mll
prints newnew zinc run main.ml

# Behind an interface, users depend on neither file.
specify s.mll newer
put s.mli 'value t : lexing.lexbuf -> string and word : unit -> string;;'
prints newernewer zinc run main.ml
zinc compile main.ml --depfile main.d
prints 0 awk '/s\.mll?:/ { n++ } END { print n + 0 }' main.d
rm s.*

# The specification may have another name, or lie in another folder.
specify scanner.mll old && zinc lex scanner.mll -o s.ml && specify scanner.mll new
prints newnew zinc run main.ml
rm s.ml && mkdir made
specify specs/s.mll old && zinc lex specs/s.mll -o made/s.ml && specify specs/s.mll new
prints newnew zinc run -I made main.ml

# The toplevel sees a specification that was mended after an error.
put s.mll '{ let word () = 1 + "";; } rule t = parse _ | eof { () }'
zinc lex s.mll
says '"new"' zinc repl <<<'s.word;; sys.system_command "cp scanner.mll s.mll";; s.word ();;'

# A Makefile may name the generated file.
rm s.ml
printf '%s\n' 'app: s.zo main.zo' $'\tzinc link --bytecode $^ -o $@' \
  '%.ml: %.mll' $'\tzinc lex $<' \
  '%.zo: %.ml' $'\tzinc compile $< --depfile $*.d' 's.zo: s.ml' '-include s.d main.d' >Makefile
rm ./*.d ./*.z?
make -s
prints newnew zincrun app
make -q
touch -d '1 hour ago' ./*
specify s.mll newer
make -s
prints newernewer zincrun app
