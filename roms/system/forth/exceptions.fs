\ Running and throwing

private
asm:Handler constant handler  ( -- addr )  \ Holds the return stack pointer at the innermost CATCH.
2variable abort-text  ( -- addr )  \ Holds the message of the last ABORT".

public
: catch ( .. xt -- .. 0 | .. n )  \ Runs xt, and gives the number that it threw, or 0.
   (sp@) >r  handler @ >r  (rp@) handler !  execute  r> handler !  rdrop 0 ;
: abort ( .. -- )  -1 throw ;  \ Empties the stack and goes back to the prompt.

private
: (abort") ( flag addr u -- )  rot if abort-text 2! -2 throw then 2drop ;  \ Throws a message if the flag is not 0.
