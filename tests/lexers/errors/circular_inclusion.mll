rule t = parse "a" { () } | @u
and u = parse "b" { () } | @t
