(* Plans as text. Data and operations are written as in [rml_fol_printer]. *)

value program : rml_plan.program -> string;;
