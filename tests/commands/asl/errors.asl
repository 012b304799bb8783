let one be 1;
+ 1 ? 2; one;
	+ λ 1 # a ; in a comment ends nothing
  2;
4611686018427387904; 04611686018427387903;
(+ 1 2; one;
;
let 1 be 2;
let x 2;
\x x;
if 1 then 2 fi;
+ 1 \x. x;
let y be ; y;
let loop be \n. loop n;
one 2;
+ 1 (\x. x);
if + then 1 else 2 fi;
if 1 then 2 else - 3 fi;
\x. x x;
\f. + (f 1) (f f);
\g. let f be g in + (f 1) (f +);
fix (\x. + x 1);
:code two;
let one be / 1
             0;
one;
+ 1
