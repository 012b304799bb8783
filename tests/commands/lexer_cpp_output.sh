#!/usr/bin/env bash
# The c++ target: its errors, its line directives, and a large automaton.
# shellcheck disable=SC2016  # backquotes in messages
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# refuses PLACE MESSAGE SPECIFICATION
refuses() {
  put bad.mll "$3"
  fails 1 "bad.mll:$1: error: $2" zinc lex bad.mll --target c++
  [[ ! -e bad.hpp ]]
}
refuses 1:8 'in C++ a parameter is a type and then a name' 'rule t depth = parse "" {}'
refuses 1:8 'in C++ a parameter is a type' 'rule t(std::string) = parse "" {}'
refuses 1:7 'in C++ a parameter is a type' 'rule t(int a,) = parse "" {}'
refuses 1:8 'the types of a rule cannot be' 'rule t(auto a) = parse "" {}'
refuses 1:15 'expected `=`, or `->` and a type' 'rule t(int a) int = parse "" {}'
refuses 1:7 'this signature is never closed' 'rule t(int a = parse "" {}'
refuses 1:6 "\`t'\` cannot be a name in C++" "rule t' = parse \"\" {}"
refuses 1:21 "\`x'\` cannot be a name in C++" "rule t = parse _ as x' {} | eof {}"
refuses 1:1 'expected a name and members' 'struct L rule t = parse "" {}'
refuses 1:11 'expected a name and members' 'struct a::{} rule t = parse "" {}'
refuses 1:30 'no rule is named `tokn`' 'rule token = parse "" { goto tokn(); }'
refuses 1:21 'a jump to a rule is a whole statement' 'rule t = parse "" { goto t() + 1; }'
refuses 1:27 'rule `t` takes no arguments' 'rule t = parse "" { goto t(1); }'
refuses 1:21 'rule `t` cannot jump to `u`' 'rule t = parse "" { goto u(); } and u -> int = parse "" {}'
refuses 1:8 'the c++ target has no refill handler' 'refill { f } rule t = parse "" {}'
refuses 1:21 'this comment is never closed' 'rule t = parse "" { /* }'
refuses 1:21 'this string is never closed' 'rule t = parse "" { "} }'
refuses 1:22 'this string is never closed' 'rule t = parse "" { R"x( )" }'
refuses 1:19 'this block of code is never closed' 'rule t = parse "" { // }'

put lines.mll $'{\n#if 0\n#error it\'s {}\n#endif\n// } \\\n }\n} rule t = parse "" { return; }'
zinc lex lines.mll --target c++ 2>/dev/null
g++ -std=c++17 -fsyntax-only -w -x c++ lines.hpp

put calls.mll 'rule t = parse _ { return u(); } | eof { return; } and u = parse _ | eof { goto t(); }'
says 'calls.mll:1:20: warning: this recursive call' zinc lex calls.mll --target c++
sed -i 's/return u()/return (u())/' calls.mll
zinc lex calls.mll --target c++ --werror

# The compiler blames the specification, whatever it is called.
odd=$'odd "??-\\name.mll'
put "$odd" '{ int a = in_header; }
struct L { int b = in_struct; }
rule t(int n) -> int = parse
  | _ { goto t(
          n); return in_action; }
# 70 "first.mll"
  | eof { return moved; }
{ int c = in_trailer; }'
zinc lex "$odd" --target c++ -o odd.hpp
errors=$(g++ -std=c++17 -fsyntax-only -x c++ odd.hpp 2>&1 || true)
for place in "$odd":{1:11,2:20,5:} first.mll:{70:18,71:11}; do
  says "$place" echo "$errors"
done
awk '/^#line [0-9]+ "odd.hpp"$/ { seen = 1; if ($2 != NR + 1) bad = 1 } END { exit bad || !seen }' odd.hpp

put bare.mll "rule t = parse 'a' { } { int main() { Lexer(\"aab\").t(); } }"
zinc lex bare.mll --target c++ 2>/dev/null
g++ -std=c++17 -fno-exceptions -Wall -Wextra -Werror -x c++ bare.hpp -o bare
fails 134 'no clause matches at offset 2' ./bare

# The actions of a large rule keep their meaning, though some become functions of their own.
{
  echo 'struct L { std::string log; } rule t(std::unique_ptr<int> n) -> std::unique_ptr<int> = parse'
  printf '| "%d" { return nullptr; }\n' {1..300}
  echo "| 'a'+ as text { log.append(text); } | 'b' { if (log.empty()) return {}; }
    | 'c' { if (log.empty()) { return {}; } else if (*n) goto t(std::make_unique<int>(*n + 1)); }
    | 'd' { log += ('d'); return std::make_unique<int>(log.size()); } | 'e' { (++*n); }
    | _ | eof { log.append(\"!\"); return n; }"
  echo '{ int main() { L l("aabdceb"); int d = *l.t(nullptr), end = *l.t(std::make_unique<int>(5));
                      std::printf("%d %d %s", d, end, l.log.c_str()); } }'
} >large.mll
zinc lex large.mll --target c++ --werror
prints 2 grep -c '\[&\]() .* -> void' large.hpp
clang++ -std=c++17 -Wall -Wextra -Werror -x c++ large.hpp -o large
prints '3 7 aad!' ./large

# Most states of 5,000 keywords are only in the tables. Each keyword is tried, and so are the names
# one letter shorter and longer, a clause with captures, and falling back from that clause.
awk 'BEGIN { for (x = 1; n < 5000; n++) {
       word = ""
       for (i = 0; i < 7; i++) { x = x * 16807 % 2147483647; word = word sprintf("%c", 97 + x % 26) }
       print word } }' >keywords.txt
{
  echo '{ #include <iostream> } rule token -> int = parse'
  awk '{ print "| \"" $0 "\" { return " NR "; }" }' keywords.txt
  echo "| (['a'-'z']+ as key) '=' '='* ('1'+ as ones) { return -int(key.size() * ones.size()); }"
  echo "| ['a'-'z']+ { return -1; } | _ { } | eof { return 0; }"
  echo '{ int main() { Lexer l(std::cin); while (int k = l.token()) std::cout << k << std::endl; } }'
} >keywords.mll
zinc lex keywords.mll --target c++ --werror
g++ -std=c++17 "$(sized -O0 -O2)" -Wall -Wextra -Werror -x c++ keywords.hpp -o keywords
awk '{ print $0, substr($0, 1, 6), $0 "s", $0 "==111", $0 "=" }' keywords.txt | ./keywords >kinds.txt
awk '{ print NR; print -1; print -1; print -21; print NR }' keywords.txt | cmp - kinds.txt
