(* Lets global functions be replaced while the program runs. The definition of [f] becomes that of
   its [original], and [f] itself calls its replacement if it has one, and otherwise the original.
   So a replacement reaches every caller, even one that has stored [f]. *)

(* Does that to the module's [functions]. *)
value program : debug_info.module -> lambda.program -> lambda.program;;

value original : lambda.global -> lambda.global;;
