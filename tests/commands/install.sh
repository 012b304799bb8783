#!/usr/bin/env bash
# What an installation holds, and how it is upgraded, moved and removed.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
# shellcheck source=tests/commands/pages.bash
source "$ROOT/tests/commands/pages.bash"

install=$ROOT/packaging/install
unset PREFIX
export DESTDIR="$PWD/staging area"
top=$DESTDIR/usr/local

# It leaves the folders and files of others as they are, and ignores the umask.
put "$top/bin/other" ""
chmod 2775 "$top/bin"
(umask 077 && "$install" >/dev/null)
prints 2775 stat -c %a "$top/bin"
prints "" find "$top" -mindepth 1 ! -name other ! -perm -444
for file in bin/{zinc,zinclex,zincyacc,zincrun} lib/zinc/{list.zo,list.zi,interfaces/list.mli} \
  lib/zinc/unicode.tables share/man/man1/{zinc,zinclex,zincyacc,zincrun}.1 \
  include/zinc/primitive.hpp lib/zinc/runtime/{libzincrun.a,libgmp.a,main.o,lean-zincrun} \
  include/zinc/via_c/{machine,values,control,parameters,plain,switch,pushy,warped}.h \
  share/doc/zinc/examples/zlib/binding.cpp \
  share/bash-completion/completions/{zinc,zinclex,zincyacc,zincrun} \
  share/doc/zinc/{README.md,examples/calculator/scanner.mll} \
  share/doc/zinc/docs/{README.md,using/library-reference.md} \
  share/doc/zinc/examples/rml/freja/{main.rml,reader.ml}; do
  test -s "$top/$file"
done
grep -q '^## Instructions' "$top/share/doc/zinc/docs/internals/bytecode.md"
check_links "$top"/share/doc/zinc/{,docs/,docs/*/}*.md
holds "$top/share/doc/zinc/docs/using/library.md" /lib/zinc/interfaces/list.mli
prints "" cat <(grep -rlF "$ROOT/" "$top" || true)
for notice in "Lesser General Public" "RUNTIME LIBRARY EXCEPTION" "Yann Collet" "Unicode, Inc" \
  "== gmp " "== libpng" "== zlib " "== libx11 " "== xfonts-base "; do
  grep -qi "$notice" "$top/share/doc/zinc/copyright"
done
for name in LGPL-2.1 LGPL-3 GPL-3; do test -s "$top/share/doc/zinc/common-licenses/$name"; done

# An installation that fails changes nothing.
echo old >"$top/bin/zinc"
mv "$top/share/man" man && touch "$top/share/man"
fails 1 "cannot install in $top" "$install"
prints old cat "$top/bin/zinc"
prints "" find "$top" -name '*.zinc-new'
rm "$top/share/man" && mv man "$top/share/man"

# An upgrade drops what the older release alone had.
touch "$top"/lib/zinc/{gone,mine}.zi
echo lib/zinc/gone.zi | LC_ALL=C sort -o "$top/lib/zinc/manifest" - "$top/lib/zinc/manifest"
"$install" >/dev/null
test ! -e "$top/lib/zinc/gone.zi"
says "zinc 0." "$top/bin/zinc" --version

"$install" --remove >/dev/null
prints $'bin/other\nlib/zinc/mine.zi' sort <(find "$top" -type f -printf '%P\n')
test ! -e "$top/share/doc/zinc"
test ! -e "$top/include/zinc"
fails 1 "not installed in $top" "$install" --remove
fails 1 "PREFIX must be an absolute path" env PREFIX=local "$install"
