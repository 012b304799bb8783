(* Judges the readings of probes/gauge.ml. *)

(* A shell command that runs with a stack small enough to fill: a third of the process's memory. *)
let confined command =
  let kilobytes = 60000 in
  printf.sprintf "sh -c 'ulimit -d %d && STACK_WORDS=%d exec \"$@\"' - %s"
    kilobytes (kilobytes * 1024 / 3 / 8) command;;

(* The optimiser may keep other small data than -O0 does, but not one load more. *)
let most_live plain = max 0 plain + 1024;;

(* A frame may be a few words larger, but not by all the variables of a function that has made its
   tail call; and a loop may not grow the stack by even a word for each turn. *)
let most_stack plain = 3 * plain + relay.levels - 1;;

let rec split separator text start =
  let stop = ref start in
  while !stop < string_length text && text.[!stop] <> separator do incr stop done;
  sub_string text start (!stop - start)
  :: (if !stop < string_length text then split separator text (!stop + 1) else []);;

let is_reading line = mem (hd (split ' ' line 0)) ["live"; "stack"];;

(* What the image prints when it measures nothing. *)
let without_readings output =
  split '\n' output 0 |> find_all (fun line -> line <> "" && not is_reading line)
  |> map (fun line -> line ^ "\n") |> concat;;

type excess = Heap | Stack | Other_output;;

(* How the output of an optimised image first exceeds that of the plain one, and the two lines. *)
let excess plain optimised =
  let rec scan = function
      [], [] -> None
    | p :: plain, o :: optimised ->
        let within most a b kind =
          if int_of_string b <= most (int_of_string a) then scan (plain, optimised)
          else Some (kind, p, o) in
        (match split ' ' p 0, split ' ' o 0 with
           ["live"; a], ["live"; b] -> within most_live a b Heap
         | ["stack"; a], ["stack"; b] -> within most_stack a b Stack
         | _ -> if p = o then scan (plain, optimised) else Some (Other_output, p, o))
    | _ -> Some (Other_output, "", "") in
  scan (split '\n' plain 0, split '\n' optimised 0);;
