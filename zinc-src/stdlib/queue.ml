(* A queue is a chain of cells from the oldest to the newest. *)

type 'a cell = {element : 'a; mutable next : 'a cell option};;

type 'a t =
  {mutable oldest : 'a cell option; mutable newest : 'a cell option; mutable count : int};;

let new () = {oldest = None; newest = None; count = 0};;

let add x q =
  let link = Some {element = x; next = None} in
  begin match q.newest with
  | None -> q.oldest <- link
  | Some cell -> cell.next <- link
  end;
  q.newest <- link;
  q.count <- q.count + 1;;

let take q =
  match q.oldest with
  | None -> raise Empty
  | Some cell ->
      q.oldest <- cell.next;
      q.count <- q.count - 1;
      if q.count = 0 then q.newest <- None;
      cell.element;;

let peek q =
  match q.oldest with
  | None -> raise Empty
  | Some cell -> cell.element;;

let clear q = q.oldest <- None; q.newest <- None; q.count <- 0;;

let length q = q.count;;

let rec iter_from (f : 'a -> unit) link =
  match link with
  | None -> ()
  | Some cell -> f cell.element; iter_from f cell.next;;

let iter f q = iter_from f q.oldest;;
