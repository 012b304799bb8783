(* Knowledge is made of claims. Some are known to hold; a denial is a sequence of claims that was
   tried in that order, and did not hold to its end. A later clause is judged by supposing its
   claims one by one, until that contradicts what is known, or needs a call that must really run. *)

#open "rml_fol";;

(* That a question has an answer. That an operation or a negation succeeds is put as a question too,
   with a negative number. *)
type claim = {about : int; says : int};;

type denial = {claims : claim list; denial_trust : trust};;

type t = {held : (int, int * trust) map.t; denials : (int, denial list) map.t};;

let nothing = {held = map.empty compare; denials = map.empty compare};;

let success_of number = {about = - number; says = 0};;

let rec test_claims tests =
  tests |> flat_map (fun t ->
    let inner = test_claims t.within in
    if t.answers == 1 then inner else {about = t.question; says = t.answer} :: inner);;

let claims_of = function
    Match tests -> test_claims tests
  | Do operation -> [success_of operation.number]
  | Not n -> [success_of n.negation_number];;

let look_up known about = try Some (map.find about known.held) with Not_found -> None;;
let denials_about known about = try map.find about known.denials with Not_found -> [];;

(* Learning *)

let hold trust known c =
  {held = map.add c.about (c.says, trust) known.held; denials = known.denials};;

let deny known trust claims =
  let denial = {claims = claims; denial_trust = trust} in
  let file denials c = map.add c.about (denial :: denials_about known c.about) denials in
  {held = known.held; denials = it_list file known.denials claims};;

let succeeded known trust step =
  let known = it_list (hold trust) known (claims_of step) in
  match step with Not n -> deny known trust (flat_map claims_of n.negated) | _ -> known;;

let rec undecided known tests =
  tests |> flat_map (fun t ->
    match look_up known t.question with
      Some (answer, _) when answer == t.answer -> undecided known t.within
    | _ -> if t.answers == 1 then undecided known t.within else [t]);;

let failed known trust step =
  match step with
    Match tests ->
      (match undecided known tests with
         [{answers = 2; within = []} as t] ->
           hold Certain known {about = t.question; says = 1 - t.answer}
       | open_tests -> deny known Certain (test_claims open_tests))
  | _ -> deny known trust (claims_of step);;

(* Judging *)

let is_usable inquiry trust = inquiry.trusting || trust == Certain;;

let rely inquiry trust =
  match trust, inquiry.relied_on with
    Certain, _ -> ()
  | Unless_acted n, None -> inquiry.relied_on <- Some (n, n)
  | Unless_acted n, Some (first, last) -> inquiry.relied_on <- Some (min first n, max last n);;

type status =
    Holds
  | Refuted
  | Tried                               (* not known, but it has been run *)
  | Untried;;

(* The claims of a denial that are left when those that hold are dropped from its front. *)
let rec unsettled inquiry known claims =
  inquiry.fuel <- inquiry.fuel - 1;
  match claims with
    c :: later when inquiry.fuel > 0 ->
      (match look_up known c.about with
         Some (answer, Certain) when answer == c.says -> unsettled inquiry known later
       | _ -> claims)
  | _ -> claims;;

let status inquiry known c =
  let rec search best = function
      denial :: others when inquiry.fuel > 0 ->
        let trust = denial.denial_trust in
        (match unsettled inquiry known denial.claims with
           next :: later when next = c && is_usable inquiry trust ->
             rely inquiry trust;
             if unsettled inquiry known later == [] then Refuted else search Tried others
         | _ -> search best others)
    | _ -> best in
  match look_up known c.about with
    Some (answer, trust) when is_usable inquiry trust ->
      rely inquiry trust;
      if answer == c.says then Holds else Refuted
  | _ -> search Untried (denials_about known c.about);;

(* What comes of supposing that a step succeeds. *)
type verdict =
    Succeeds
  | Fails
  | Unobservable of t                   (* it may do either, but it ends and does not act *)
  | Must_run;;

let rec suppose_claims inquiry known verdict = function
    [] -> verdict
  | c :: later ->
      match status inquiry known c with
        Holds -> suppose_claims inquiry known verdict later
      | Refuted -> Fails
      | Tried | Untried ->
          let known = hold Certain known c in
          suppose_claims inquiry known (Unobservable known) later;;

let suppose_success inquiry known number is_simple =
  let c = success_of number in
  match status inquiry known c with
    Holds -> Succeeds
  | Refuted -> Fails
  | Untried when not is_simple -> Must_run
  | Tried | Untried -> Unobservable (hold Certain known c);;

let rec suppose inquiry known step =
  inquiry.fuel <- inquiry.fuel - 1;
  match step with
    _ when inquiry.fuel <= 0 -> Must_run
  | Match tests -> suppose_claims inquiry known Succeeds (test_claims tests)
  | Do {operator = Probe _} -> Succeeds
  | Do {number = number; operator = Call _} -> suppose_success inquiry known number false
  | Do o -> suppose_success inquiry known o.number (not o.conduct.acts)
  | Not n ->
      match snd (suppose_all inquiry known n.negated) with
        Succeeds -> Fails
      | Fails -> Succeeds
      | Unobservable _ -> suppose_success inquiry known n.negation_number true
      | Must_run -> suppose_success inquiry known n.negation_number false

(* Also counts the first steps that are known to succeed. *)
and suppose_all inquiry known steps =
  let rec from known passed verdict = function
      [] -> (passed, verdict)
    | step :: later ->
        match suppose inquiry known step with
          Succeeds -> from known (if verdict == Succeeds then passed + 1 else passed) verdict later
        | Unobservable more as unsure -> from more passed unsure later
        | final -> (passed, final) in
  from known 0 Succeeds steps;;

let prospect inquiry known clause =
  let body known =
    match suppose_all inquiry known clause.steps, clause.conclusion with
      (_, Fails), _ | (_, (Succeeds | Unobservable _)), None -> Hopeless
    | (passed, _), _ -> Past passed in
  match suppose_claims inquiry known Succeeds (test_claims clause.head) with
    Fails -> Hopeless
  | Unobservable more -> body more
  | Succeeds | Must_run -> body known;;

let allows known tests =
  let inquiry = {trusting = false; relied_on = None; fuel = max_int} in
  suppose_claims inquiry known Succeeds (test_claims tests) != Fails;;
