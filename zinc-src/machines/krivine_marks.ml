(* Krivine's machine with marks (report, 3.2). Its instructions and transitions are those in
   krivine.ml, which needs marks for its primitives. One line of the compilation scheme differs:

     [M N] = Reduce([N]); [M]        in place of        [M N] = Push([N]); [M]

   A mark is never put in an environment, so it lives on the stack and costs no heap. A function of
   several arguments still grabs them one after another, with no closure in between. *)

let run = krivine.run_passing (fun argument site -> krivine.Reduce (argument, site));;
