(* The lazy CAM, which the report sets against Krivine's machine (3.1.3). Its transitions are in
   cam.ml. Two lines of the compilation scheme differ:

     [M N] = Push; [M]; Swap; Freeze([N]; Remember; Return); Apply
     [n]   = Unfreeze(n)

   So k arguments cost k frozen closures, beside the k - 1 partial applications of the strict CAM.
   A frozen argument lives in one link of the environment, which its first use overwrites with its
   value: unlike Krivine's machine, this one computes an argument at most once. *)

#open "listing";;
#open "cam_code";;
#open "cam";;

let run =
  run_with
    {fetch = (fun n -> Unfreeze n);
     delay = (fun compute k -> Freeze (compute (Remember @> last Return)) @> k)};;
