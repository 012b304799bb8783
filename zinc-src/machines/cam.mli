(* The Categorical Abstract Machine. *)

value run : runner.settings -> term.program -> runner.outcome;;

(* How a variable is read, and how an argument or a definition is passed. [delay compute k] is
   given the function that puts the code to compute it before any other code. *)
type strategy =
  {fetch : int -> cam_code.instruction;
   delay : (cam_code.code -> cam_code.code) -> cam_code.code -> cam_code.code};;

value run_with : strategy -> runner.settings -> term.program -> runner.outcome;;
