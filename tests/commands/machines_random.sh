#!/usr/bin/env bash
# On random terminating terms, every machine agrees with `zinc run`. SEED and COUNT choose others.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

count=${COUNT:-$(sized 60 400)}
zinc run "$ROOT/tests/commands/machines/generate.ml" "${SEED:-1}" "$count"
quietly zinc run oracle.ml >expected
[[ $(sort -u expected | wc -l) -gt $((count / 3)) ]]

# Each machine that has the term's features gives the value, and enough of them do.
i=0
while read -r machines value; do
  i=$((i + 1))
  zinc machine all "term$i.ml" 2>warnings | awk 'NR > 1 && $5 != "(no" { print $5 }' >values
  prints "term$i $value" echo "term$i" "$(sort -u values)"
  (($(wc -l <values) >= machines))
done <expected
((i == count))
