# awk -f large.awk common.head c.rules: a grammar of over 800 rules and 1,600 states. It holds seven
# copies of the rules, each with nonterminals of its own, and a prefix of the input chooses one.

!in_rules { print; in_rules = ($0 == "%%"); next }
{ rules[++count] = $0 }

# Outside an action, a word in lower case is a nonterminal or the keyword prec.
function renamed(line, copy,    done, word) {
    while (match(line, /\{[^}]*\}|%?[a-z][a-z_]*/)) {
        word = substr(line, RSTART, RLENGTH)
        done = done substr(line, 1, RSTART - 1) word (word ~ /^[a-z]/ ? copy : "")
        line = substr(line, RSTART + RLENGTH)
    }
    return done line
}

END {
    for (copy = 1; copy <= 7; copy++) {
        prefix = prefix " CARET"
        print "main:" prefix " main" copy " { $" copy + 1 " };"
        for (i = 1; i <= count; i++) print renamed(rules[i], copy)
    }
}
