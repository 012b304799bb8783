#!/usr/bin/env bash
# C++ lexers that look their keywords up give the tokens of lexers that do not. Each kind of rule
# gets random keywords, and is run on names close to them: in memory, cut at every length, and from
# reads of one byte, which leave every match to the tables. Other seeds may be given as arguments,
# and other processors in PROCESSORS.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
seeds=("$@")
[[ $# -gt 0 ]] || mapfile -t seeds < <(seq "$(sized 1 5)")
folder=$ROOT/tests/cpp_lexers/keywords
flags=(-std=c++17 -Wall -Wextra -Wconversion -Werror -I . -x c++ "$folder/c++.driver" -o program)

for seed in "${seeds[@]}"; do
  awk -v seed="$seed" -f "$folder/rules.awk" >rules.mll
  quietly zinc lex rules.mll --target c++

  # Every rule has a lookup, and the one with ^ has two. Some fold case, some have buckets,
  # and one leaves its keywords to the tables.
  prints 10 grep -c '::Keywords<' rules.hpp
  grep -qE '::Keywords<true, ' rules.hpp
  grep -qE '::Keywords<false, [0-9]+, [1-9]' rules.hpp
  holds rules.hpp 'state = static_cast<int>(zl_sequel)'

  for processor in ${PROCESSORS-}; do
    "$processor-linux-gnu-g++" "${flags[@]}" -O1 -static
    "qemu-$processor" program <words.txt
  done
  [[ -z ${PROCESSORS-} ]] || continue
  for way in -UZINC_LEX_PORTABLE $(sized '' -DZINC_LEX_PORTABLE); do
    g++ "${flags[@]}" -fsanitize=address "$way"
    ./program <words.txt
  done
done
