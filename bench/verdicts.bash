# Sourced after timing.bash, by the scripts that hold their figures against targets.
# shellcheck disable=SC2154 # timing.bash and those scripts set the variables
missed=0

# report NAME DECIMALS FIGURE RELATION TARGET
report() {
    local verdict=met
    awk "BEGIN { exit !($3 $4 $5) }" || { verdict=MISSED; missed=1; }
    printf '%-56s %9.*f   %s %-6s %s\n' "$1" "$2" "$3" "$4" "$5" "$verdict" >>"$scratch/summary"
}

conclude() {
    echo
    cat "$scratch/summary"
    exit $missed
}

# Of the rows of the latest table: a name, the peer's seconds and ours. The optimiser inlines quad
# away, so the mean leaves it out.
mean_speed() {
    awk '$1 != "quad" { n++; sum += log($2 / $3) } END { print exp(sum / n) }' "$scratch/rows"
}

# measure_short NAME PEER COUNT LINE: the commands in `peer` and `ours`, which print LINE, are too
# short to time alone. So a run is COUNT of them, with the shell's cost of starting each.
measure_short() {
    local run peer_time our_time
    repeat "$3" printf %s "$4" >"$scratch/expected"
    for ((run = 0; run < runs; run++)); do
        sample peer.time "$scratch/expected" repeat "$3" "${peer[@]}"
        sample ours.time "$scratch/expected" repeat "$3" "${ours[@]}"
    done
    peer_time=$(calculate "$(least_seconds peer.time) * 1000 / $3")
    our_time=$(calculate "$(least_seconds ours.time) * 1000 / $3")
    printf '%s: %s %.2f ms, zinc %.2f ms\n' "$1" "$2" "$peer_time" "$our_time"
    report "$1, speed against $2" 2 "$(calculate "$peer_time / $our_time")" '>=' 1
}
