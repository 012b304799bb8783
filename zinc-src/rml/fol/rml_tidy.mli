(* Drops the blocks that nothing goes to and the notes that nothing reads, writes a block with one
   way in where it is entered, and finds what the others need. No [Skip_to] is left. *)

value program : rml_plan.program -> rml_plan.program;;
