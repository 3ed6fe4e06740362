\ Running a program from the menu, in the middle of reading a line. The program sees none of the user's
\ words or settings, and they are all as they were afterwards.

private
variable outer-latest   variable outer-code   variable outer-data   \ outer-code is 0 while no program runs
variable outer-folder   variable outer-base

: plain-style ( -- )  white ink  black paper  1 text-size  0 0 at ;   \ as after a reset
: enter-program ( -- )   \ put the user's words aside
   latest @ outer-latest !  here outer-data !  base @ outer-base !  current-folder c@ outer-folder !
   cp @ outer-code !  latest off  decimal  0 current-folder c! ;
: leave-program ( -- )   \ forget the program, if there is one
   outer-code @ if
      abandon  outer-latest @ latest !  outer-data @ dp !  outer-code @ cp !
      outer-base @ base !  outer-folder @ current-folder c!  outer-code off  plain-style
   then ;

: run-entry ( -- )   \ interpret the file last read from the root, and drop what it leaves
   entry-name count 256 reserve dup>r place  token off  r> count included clear ;
: launch ( -- code )   \ the same, with the prompt's state put aside
   editor /editor keep  style /style keep  device @ >f
   enter-program  plain-style page  >uart listen  buttons were-down !
   ['] run-entry catch  leave-program
   f> device !  style /style restore  editor /editor restore ;
