# Sourced after common.bash, by the scenarios that install.

# works_from FOLDER: the tools there do a user's work, with no other program on the path, and with
# nothing in the environment.
works_from() {
  local alone=(env -i "PATH=$1") project
  project=$(mktemp -d "$PWD/project.XXXXXX")
  put "$project/words.mll" 'rule next = parse
    | ['"'0'-'9'"']+ as digits { int_of_string digits }
    | \p{Greek} { 1000 }
    | _ { next lexbuf }
    | eof { raise End_of_file }'
  put "$project/tally.mli" 'value sum : string -> int;;'
  put "$project/tally.ml" 'let sum text =
    let lexbuf = lexing.create_lexer_string text and total = ref 0 in
    try while true do total := words.next lexbuf + !total done; 0 with End_of_file -> !total;;'
  put "$project/main.ml" 'printf.printf "%d\n" (tally.sum sys.command_line.(1));;'
  put "$project/tally.rml" 'module Tally: relation sum: string => int end'
  put "$project/rules.rml" 'module Main: relation main: () => () end with "tally.rml"
    relation main = rule Tally.sum "40 2" => n & int_string n => s & print s -- main end'
  (
    cd "$project" || exit
    prints 1042 "${alone[@]}" zinc run main.ml "40 + 2 λ"
    "${alone[@]}" zinc build main.ml -o whole
    prints 1042 env -i ./whole "40 + 2 λ"
    prints 42 "${alone[@]}" zinc run rules.rml

    put one.mly '%token A %start s %type <int> s %% s: A { 1 }'
    put use.ml 'print_int (one.s (fun _ -> one.A) (lexing.create_lexer_string ""));;'
    prints 1 "${alone[@]}" zinc run use.ml
    "${alone[@]}" zincyacc one.mly
    holds one.mli 'val s'

    "${alone[@]}" zinclex --target zinc words.mll
    rm words.mll
    "${alone[@]}" zinc compile words.ml tally.ml main.ml
    "${alone[@]}" zinc link words.zo tally.zo main.zo --bytecode -o image
    prints 7 "${alone[@]}" ./image "3 4"

    prints $'double : int -> int = <fun>\n- : int list = [2; 4]' \
      "${alone[@]}" zinc repl <<<'let double x = 2 * x;; map double (sort.sort (prefix <) [2; 1]);;'
    prints $'- : unit = ()\n- : unit = ()\n- : int = 7' "${alone[@]}" zinc repl \
      <<<'load_object "words";; load_object "tally";; tally.sum "3 4";;'
  )
}

# has_libraries FOLDER: the tools there pass the conformance cases of the libraries, and the runtime
# can be linked again, as docs/using/install.md says.
has_libraries() {
  local PATH=$1:$PATH case count=0
  pushd "$(mktemp -d "$PWD/libraries.XXXXXX")" >/dev/null || exit
  while read -r case; do
    ZINC_GRAPHICS=none zinc run "$case" </dev/null | diff - "${case%.ml}.out"
    count=$((count + 1))
  done < <(find "$ROOT/tests" -regextype egrep -regex '.*/(graphics|num|str|unix)_[a-z_]+\.ml')
  ((count >= 13))
  bash "$ROOT/tests/commands/graphics/graphics_to_file.sh"
  bash "$ROOT/tests/commands/own_primitive.sh"

  put big.ml '#open "num";; print_string (string_of_num (num_of_int 10 **/ num_of_int 20));;'
  zinc build big.ml
  g++ -static "$1"/../lib/zinc/runtime/main.o -o relinked \
    -Wl,--start-group "$1"/../lib/zinc/runtime/*.a -Wl,--end-group 2>/dev/null
  prints 100000000000000000000 ./relinked big
  popd >/dev/null || exit
}

# try_installations PREFIX PACKAGES: the installation works when moved and through links, and so do
# the tarball and the Debian package in the second folder.
try_installations() {
  local deb program
  mv "$1" "a new place"
  works_from "$PWD/a new place/bin"
  has_libraries "$PWD/a new place/bin"

  mkdir links
  ln -s "a new place" current
  ln -s ../current/bin/{zinc,zinclex,zincyacc,zincrun} links
  works_from "$PWD/links"

  tar -xf "$2"/zinc-*.tar.gz
  works_from "$(echo "$PWD"/zinc-*/bin)"

  deb=$(echo "$2"/zinc_*.deb)
  dpkg-deb --raw-extract "$deb" debian
  works_from "$PWD/debian/usr/bin"
  (cd debian && md5sum --quiet --check DEBIAN/md5sums)
  prints "$(debian/usr/bin/zinc --version)" dpkg-deb \
    --showformat="\${Package} \${Version}" --show "$deb"
  prints root/root sort -u <(dpkg-deb --contents "$deb" | cut -d ' ' -f 2)
  says "glibc (= " dpkg-deb --field "$deb" Built-Using
  says "gmp (= " dpkg-deb --field "$deb" Built-Using
  if is_long; then has_libraries "$PWD/debian/usr/bin"; fi

  # Only the graphics window loads libraries.
  says "libx11-6 (>= " dpkg-deb --field "$deb" Depends
  says "libc6 (>= " dpkg-deb --field "$deb" Depends
  for program in debian/usr/{bin/*,lib/zinc/runtime/lean-zincrun}; do
    says "no dynamic section" env LC_ALL=C readelf -d "$program"
  done
}
