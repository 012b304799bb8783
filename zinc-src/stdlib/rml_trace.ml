(* There is one frame here for each on the stack. A last call takes over its caller's frame, which
   remembers only a few of the calls that had it, so that a loop stays in bounded space. *)

#open "rml_call";;
#open "rml_cause";;

type frame =
  {caller : frame;
   is_negated : bool;
   mutable call : rml_call.t;
   mutable own_types : rml_shape.t vect;        (* for the variables of the relation that runs *)
   mutable latest : premise;
   mutable cause : rml_cause.t;                 (* the deepest failure among its premises *)
   mutable earlier : rml_call.t list;           (* innermost first *)
   mutable earlier_count : int;
   mutable earlier_cause : rml_cause.t;         (* among theirs, with its chain up to the caller *)
   mutable proofs : rml_proof.t list};;         (* of its calls within the depth, innermost first *)

let proof_depth = ref (-1);;

let new_call site types arguments depth =
  {site = site; types = types; arguments = arguments; depth = depth; entered = no_relation;
   frozen = ""};;

let no_call =
  new_call
    {callee = ""; site_at = ""; number = 0; argument_types = []; result_types = []; role = Ordinary}
    [||] (obj.repr ()) (-1);;

(* The caller of [main]. *)
let rec outside =
  {caller = outside; is_negated = false; call = no_call; own_types = [||]; latest = No_premise;
   cause = none; earlier = []; earlier_count = 0; earlier_cause = none; proofs = []};;

let current = ref outside;;

let call_from frame site arguments =
  new_call site frame.own_types arguments (frame.call.depth + 1);;

let enter relation =
  let frame = !current in
  let call = frame.call in
  call.entered <- relation;
  if relation.variables > 0 then
    frame.own_types <-
      rml_shape.instance relation.variables relation.signature call.types
        (call.site.argument_types @ call.site.result_types);;

(* The proof of a call that the frame makes, in front of [others], if it is within the depth. *)
let add_proof frame call others =
  if call.depth > !proof_depth then others
  else begin
    let proof = rml_proof.new call in
    (match frame.proofs with above :: _ -> rml_proof.offer above proof | [] -> ());
    proof :: others
  end;;

let calling site arguments =
  rml_replay.step ();
  let frame = !current in
  let call = call_from frame site arguments in
  current :=
    {caller = frame; is_negated = site.role == Negated; call = call; own_types = [||];
     latest = No_premise; cause = none; earlier = []; earlier_count = 0; earlier_cause = none;
     proofs = add_proof frame call []};;

(* The first call that had the frame: the premise that its caller wrote. *)
let rec first_call call = function [] -> call | outer :: rest -> first_call outer rest;;

let succeeded results =
  let frame = !current in
  current := frame.caller;
  frame.caller.latest <- Gave (first_call frame.call frame.earlier, results);
  if frame.proofs != [] then do_list (fun proof -> rml_proof.finish proof results) frame.proofs;;

let gave site arguments results =
  let frame = !current in
  let call = call_from frame site arguments in
  frame.latest <- Gave (call, results);
  match add_proof frame call [] with proof :: _ -> rml_proof.finish proof results | [] -> ();;

(* Of two causes that are equally deep, the later is taken. *)
let or_deeper known frame cause =
  if depth cause < depth known then known else through cause (frame.call :: frame.earlier);;

let failed () =
  let frame = !current in
  let caller = frame.caller in
  current := caller;
  if not frame.is_negated then begin
    let known =
      if depth frame.earlier_cause < depth caller.cause then caller.cause
      else frame.earlier_cause in
    if frame.cause != none then caller.cause <- or_deeper known frame frame.cause
    else if frame.call.depth < depth known then caller.cause <- known
    else caller.cause <- or_deeper known frame (at frame.call frame.latest)
  end;;

let differed site arguments =
  let frame = !current in
  if site.role != Negated then frame.latest <- Differed (call_from frame site arguments);;

let concluding clause =
  let frame = !current in
  if frame.call.depth <= !proof_depth then rml_proof.conclude (hd frame.proofs) clause;;

let remember_call frame =
  frame.earlier <- frame.call :: frame.earlier;
  frame.earlier_count <- frame.earlier_count + 1;
  if frame.earlier_count > 2 * longest_chain then begin
    frame.earlier <- fold frame.earlier;
    frame.earlier_count <- list_length frame.earlier
  end;;

(* A loop that goes round again has recovered from what failed in this round. *)
let calling_last site arguments =
  rml_replay.step ();
  let frame = !current in
  let call = call_from frame site arguments in
  if frame.cause != none then begin
    if site.role != Recursive then
      frame.earlier_cause <- or_deeper frame.earlier_cause frame frame.cause;
    frame.cause <- none
  end;
  remember_call frame;
  frame.proofs <- add_proof frame call frame.proofs;
  frame.call <- call;
  frame.latest <- No_premise;;

let start depth site main =
  let arguments = rml_runtime.arguments () in
  proof_depth := depth;
  rml_replay.prepare ();
  calling site (obj.repr [|arguments|]);
  let proofs = (!current).proofs and results = main arguments in
  if rml_runtime.failed results then begin
    failed ();
    rml_replay.finish (report outside.cause)
  end;
  succeeded (obj.repr results);
  proofs |> do_list (fun proof ->
    if pos_out std_out > 0 then print_char '\n';
    rml_proof.print depth proof);;
