#!/usr/bin/env bash
# On random terminating terms, every machine agrees with `zinc run`. SEED and COUNT choose others.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

count=${COUNT:-$(sized 50 150)}
zinc run "$ROOT/tests/commands/machines/generate.ml" "${SEED:-1}" "$count"
zinc run oracle.ml >expected 2>warnings || ! cat warnings >&2
[[ $(sort -u expected | wc -l) -gt $((count / 3)) ]]

for ((i = 1; i <= count; i++)); do
  zinc machine all "term$i.ml" | awk -v i=$i 'NR > 1 { print "term" i, $5 }'
done | uniq -c | awk '{ print $1, $2, $3 }' >actual
awk '{ print 8, "term" NR, $0 }' expected | diff - actual
