let word slot = {slot = slot; is_float = false};;

let successors block =
  match block.ending with
    Goto next -> [next]
  | Invoke (_, _, Some next) -> [next]
  | Branch (_, yes, no) -> [yes; no]
  | Try (body, handler) -> [body; handler]
  | Select (_, cases, None) -> map snd cases
  | Select (_, cases, Some other) -> other :: map snd cases
  | Invoke (_, _, None) | Leave _ | Throw _ -> [];;

let map_successors f ending =
  let optional = function Some next -> Some (f next) | None -> None in
  match ending with
    Goto next -> Goto (f next)
  | Branch (condition, yes, no) -> Branch (condition, f yes, f no)
  | Select (e, cases, other) -> Select (e, map (fun (n, next) -> (n, f next)) cases, optional other)
  | Try (body, handler) -> Try (f body, f handler)
  | Invoke (callee, arguments, next) -> Invoke (callee, arguments, optional next)
  | Leave _ | Throw _ -> ending;;

let predecessors blocks =
  let ways = make_vect (vect_length blocks) [] in
  for b = vect_length blocks - 1 downto 0 do
    successors blocks.(b) |> do_list (fun next -> ways.(next) <- b :: ways.(next))
  done;
  ways;;

let operands = function
    Set (_, e) -> [e]
  | Effect e -> [e]
  | Check (e, _, _) -> [e]
  | Allocate (_, _, fields) -> fields
  | Request request -> request.arguments
  | Reserve _ | Pop_trap _ -> [];;

let last_operands = function
    Branch (e, _, _) -> [e]
  | Select (e, _, _) -> [e]
  | Leave e -> [e]
  | Throw (_, e, _) -> [e]
  | Invoke (_, arguments, _) -> arguments
  | Goto _ | Try _ -> [];;

let assigned = function
    Set (v, _) -> Some v
  | Allocate (v, _, _) -> Some v
  | Request request -> Some request.result
  | Effect _ | Check _ | Reserve _ | Pop_trap _ -> None;;

let weight block =
  let of_statement = function
      Set _ | Pop_trap _ -> 1
    | Effect _ | Check _ -> 3
    | Reserve _ | Request _ -> 6
    | Allocate (_, _, fields) -> 1 + list_length fields in
  it_list (fun sum statement -> sum + of_statement statement)
    (1 + list_length (last_operands block.ending) + list_length (successors block))
    block.statements;;
