(* A new kind of source file is one entry here. *)

#open "source_kind";;

(* Messages about the generated text call it NAME.ml. *)
let lexer warn specification =
  let name = filename.chop_suffix (source.name specification) "l" in
  source.of_string name (lexgen.to_zinc warn specification name);;

let kinds rml =
  [source_kind.ml;
   source_kind.mli;
   {suffix = ".mll"; declares = None; defines = Some (source_kind.translated lexer);
    generator =
      Some {translate = lexer; is_generated = ml_heading.is_generated; origin = ml_heading.origin;
            is_current = ml_heading.is_current};
    language = Zinc};
   grammar_source.kind ();
   {suffix = ".rml"; declares = Some (rml_modules.declares rml);
    defines = Some {front_end = rml_modules.defines rml; reveal = (fun _ declared _ -> declared)};
    generator = None; language = Other (rml_modules.comes_first rml)}];;
