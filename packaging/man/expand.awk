# Usage: awk -v bin=FOLDER -f expand.awk TEMPLATE
# Makes a man page. Whatever --help says comes from the programs in FOLDER, so the two agree:
#   @title NAME        the title line
#   @usage PROGRAM     its usage line
#   @options PROGRAM   its options
#   @commands PROGRAM  each of its commands, with usage, description and options

function fail(message) {
  print FILENAME ":" FNR ": " message >"/dev/stderr"
  exit 1
}

function roff(text) {
  gsub(/\\/, "\\e", text)
  gsub(/-/, "\\-", text)
  return text ~ /^[.']/ ? "\\&" text : text
}

# Words that are typed as they stand are bold, and those that stand for something are italic.
function styled(text,    out, word) {
  while (match(text, /[-A-Za-z0-9]+/)) {
    word = substr(text, RSTART, RLENGTH)
    out = out substr(text, 1, RSTART - 1)
    if (out ~ /\.$/) out = out word
    else out = out (word ~ /^([A-Z]+|options|sourcefile)$/ ? "\\fI" : "\\fB") roff(word) "\\fR"
    text = substr(text, RSTART + RLENGTH)
  }
  return out text
}

# Sets usage, about and options to parts of a page, and commands to a list of names.
function read_help(program,    command, line, gap) {
  usage = about = options = commands = ""
  command = bin "/" program " --help"
  while ((command | getline line) > 0) {
    if (sub(/^[Uu]sage: /, "", line)) {
      usage = styled(line)
    } else if (sub(/^  /, "", line) && (gap = match(line, /  +/))) {
      meaning = substr(line, gap + RLENGTH)
      line = substr(line, 1, gap - 1)
      if (line ~ /^-/) options = options ".TP\n" styled(line) "\n" roff(meaning) "\n"
      else commands = commands " " line
    } else if (line != "" && line !~ /^[A-Za-z]+:$/) {
      about = about roff(line) "\n"
    }
  }
  close(command)
  if (usage == "" || options == "") fail("cannot understand `" command "`")
}

$1 == "@title" {
  if (((bin "/zinc --version") | getline version) <= 0) fail("cannot run zinc")
  sub(/^zinc /, "", version)
  print ".TH " toupper($2) " 1 \"\" \"ZINC " version "\" \"ZINC manual\"\n.nh\n.ad l"
  next
}

$1 == "@usage" { read_help($2); print usage; next }

$1 == "@options" { read_help($2); printf "%s", options; next }

$1 == "@commands" {
  read_help($2)
  count = split(commands, names, " ")
  for (i = 1; i <= count; i++) {
    read_help($2 " " names[i])
    printf ".SS %s\n%s\n.PP\n%s%s", names[i], usage, about, options
  }
  next
}

/^@/ { fail("unknown directive " $1) }

{ print }
