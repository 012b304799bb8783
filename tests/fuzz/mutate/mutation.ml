(* A mutation replaces one span of a file. Spans are found by growing from a random byte. *)

type span = {start : int; stop : int};;

let one_of choices = choices.(random.int (vect_length choices));;

let cut text span = sub_string text span.start (span.stop - span.start);;

let replace text span piece =
  concat [sub_string text 0 span.start; piece;
          cut text {start = span.stop; stop = string_length text}];;

let before span = {start = span.start; stop = span.start};;

let some_bytes text =
  let start = random.int (string_length text + 1) in
  let length = 1 + random.int (one_of [|1; 4; 16; 200|]) in
  {start = start; stop = min (string_length text) (start + length)};;

(* Not a long piece, which may be a repetition already. *)
let repeated piece =
  let times = 2 + random.int (one_of [|3; 300|]) in
  if string_length piece > 200 then piece else concat (list_of_vect (make_vect times piece));;

let any_byte () = make_string 1 (char_of_int (random.int 256));;

let change_bytes samples text =
  let span = some_bytes text and other = one_of samples in
  let byte = {start = span.start; stop = min span.stop (span.start + 1)} in
  match random.int 7 with
    0 -> replace text span ""
  | 1 -> sub_string text 0 span.start
  | 2 -> replace text (before span) (any_byte ())
  | 3 -> replace text span (repeated (cut text span))
  | 4 -> replace text span (cut other (some_bytes other))
  | 5 -> replace text byte (one_of [|"\000"; "\001"; "\127"; "\128"; "\255"|])
  | _ -> replace text byte (any_byte ());;

type kind = Small | Capital | Digit | Blank | Sign;;

let kind_of = function
    'a'..'z' | '_' -> Small
  | 'A'..'Z' -> Capital
  | '0'..'9' -> Digit
  | ' ' | '\n' -> Blank
  | _ -> Sign;;

let grow joins text at =
  let rec left i = if i > 0 && joins text.[i - 1] then left (i - 1) else i
  and right i = if i < string_length text && joins text.[i] then right (i + 1) else i in
  {start = left at; stop = right (at + 1)};;

(* The three that follow need a text that is not empty. *)
let some_line text = grow (fun c -> c <> '\n') text (random.int (string_length text));;

let some_word text =
  let at = random.int (string_length text) in
  match kind_of text.[at] with
    Blank | Sign -> {start = at; stop = at + 1}
  | _ -> grow (fun c -> kind_of c <> Blank && kind_of c <> Sign) text at;;

let rec word_like kind tries text =
  let word = cut text (some_word text) in
  if tries = 0 || kind_of word.[0] = kind then word else word_like kind (tries - 1) text;;

(* What the samples seldom hold. *)
let oddities =
  [|"4611686018427387904"; "-4611686018427387904"; "99999999999999999999"; "0x"; "0b2"; "1e999";
    "65536"; "0"; "'\\999'"; "\\u{110000}"; "\\u{d800}"; "\\x"; "\\"; "\""; "'"; "`"; "(*"; "*)";
    "\n# 4611686018427387903 \"f\"\n"; "\n# 0\n"; "\r"; "\t"; "\195\169"; "\226\130"; "\194\160";
    "\239\187\191"; "\255\254"; "_"; "()"; "[]"; "[||]"; "[<>]"; "{}"; "\"\""; "\"%\""; ";;";
    " as x"; " mutable "; " rec "; " prefix "; "__"; ".."; "#"; " eof "; "{0}"; "{2,1}"; "[^]";
    " not "; " => fail"; " -- "; " :: _"; "#\"\""; "''a"; "RML."; " exists x & "|];;

let change_words samples text =
  let word = some_word text and other = one_of samples in
  match random.int 12 with
    0 -> replace text word ""
  | 1 -> replace text (before word) (" " ^ cut other (some_word other) ^ " ")
  | 2 -> replace text (one_of [|word; before word|]) (one_of oddities)
  | 3 -> replace text word (repeated (cut text word))
  | 4 -> replace text (some_line text) ""
  | 5 -> replace text (before (some_line text)) (cut text (some_line text) ^ "\n")
  | 6 -> replace text (before (some_line text)) (cut other (some_line other) ^ "\n")
  | 7 -> change_bytes samples text
  | _ -> replace text word (word_like (kind_of text.[word.start]) 20 text);;

let a_few_times change text =
  let rec again n text = if n = 0 || text = "" then text else again (n - 1) (change text) in
  again (one_of [|1; 1; 1; 2; 2; 3; 8|]) text;;

let of_bytes samples = a_few_times (change_bytes samples)
and of_text samples = a_few_times (change_words samples);;
