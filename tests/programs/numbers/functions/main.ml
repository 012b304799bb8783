(* Each of these modules runs its checks when it is linked. *)
do_list print_endline [of_big_int.name; of_ratio.name; of_num.name];;
