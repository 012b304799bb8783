let size_of file =
  if not (files.is_regular file) then 0 else
  try
    let channel = open_in_bin file in
    let size = in_channel_length channel in
    close_in channel;
    size
  with sys.Sys_error _ -> 0;;

let is_large file = exists (host.has_suffix file) [".mll"; ".mly"] && size_of file >= 50000;;

let for_large_specification arguments = if exists is_large arguments then natively 0;;
