#!/usr/bin/env bash
# Large RML programs compile and run; the long run has them at 100,000 lines. Types that grow
# exponentially name a limit and a place.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

try_large large_rml main.rml "$(sized 50 1000)"

# doubling FIRST NEXT LAST: NEXT forty times, with its number for @ and the one before for <.
doubling() {
  local line
  echo "module M: end $1"
  for i in {1..40}; do
    line=${2//@/$i}
    echo "${line//</$((i - 1))}"
  done
  echo "$3"
}

doubling 'type t0 = int' 'type t@ = t< * t<' '' >aliases.rml
doubling 'val v0 = []' 'val v@ = (v<, v<)' '' >values.rml
doubling 'relation f0 = axiom f0 x => ((x, x)) end' \
  'relation f@ = rule f< x => y & f< y => z -- f@ x => z end' '' >relations.rml
doubling 'relation f = rule' 'let x@ = (x<, x<) &' '-- f x0 end' >locals.rml
doubling 'relation f = rule' 'let (x@, y) = x< & x@ = y &' '-- f x0 end' >patterns.rml
for file in aliases values relations locals patterns; do
  status=0
  zinc check $file.rml 2>message || status=$?
  [[ $status == 1 && $(head -n 1 message) == $file.rml:*': error: the types here are too large' ]]
done

{ echo 'module M: end datatype t = C0'; seq 65520 | sed 's/.*/| C& of int/'; } >tags.rml
fails 1 'tags.rml:1:24: error: this type is over the limit of 65520' zinc check tags.rml
put wide.rml "module M: end relation f = axiom f($(repeat 65535 '_, ')_) end"
fails 1 'wide.rml:1:34: error: this is over the limit of 65535 arguments' zinc check wide.rml
