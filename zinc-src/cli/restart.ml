let is_large file = exists (host.has_suffix file) [".mll"; ".mly"] && host.size file >= 50000;;

let for_large_specification arguments = if exists is_large arguments then natively 0;;
