\ Conditionals and loops. Their marks have stacks of their own, since the data stack is so shallow.
\ A mark is a code address, with its sort in the top three bits of the low half. For a forward jump
\ that sort is the jump's opcode, and the high half says which word may resolve it.

private
64 constant #marks
#marks 1+ cells buffer: marks    \ a count of bytes, then the marks
#marks 1+ cells buffer: leaves   \ the jumps out of open loops, with a 0 under each loop's
1 constant by-then   2 constant by-again   3 constant by-loop   4 constant by-next   5 constant by-endcase

: push ( x stack -- )   \ add to one of those stacks
   dup @ [ #marks cells ] literal = too-intricate ?throw  cell over +!  dup @ + ! ;
: top ( stack -- x )  dup @ 0= unmatched ?throw  dup @ + @ ;   \ copy its top
: pop ( stack -- x )  dup top  -cell rot +! ;                  \ take its top

: mark ( x closer -- )  swapw + marks push ;   \ open a structure
: unmark ( closer -- x )  marks pop tuck >link xor unmatched ?throw $FFFF and ;   \ close one

: forward, ( op -- x )  cp @ over ,c + ;                     \ compile a jump with no destination yet
: land ( x -- )  dup >kind cp @ + swap >xt code! ;           \ aim it here
: if, ( op -- )  forward, by-then mark ;                     \ open a forward jump
: then, ( -- )  by-then unmark land ;                        \ close it
: begin, ( closer -- )  cp @ swap mark ;                     \ open a loop
: back, ( op closer -- )  ['] guard compile, unmark + ,c ;   \ close it

\ A counted loop keeps its limit on the return stack, and its index above that.
: (loop) ( -- done? )  guard  r> r> 1 + dup r@ xor 0= swap >r swap >r ;   \ step by one
: (+loop) ( n -- done? )   \ step by n; done if that crosses the edge just below the limit
   guard  r> swap r> r@ -  2dup+ dup r@ + >r  overxor >r xor r> and 0<  swap >r ;
: (j) ( -- n )  r> r> r> r@ swap >r swap >r swap >r ;   \ the next index out
: unloop, ( -- )  [ rdrop-op rdrop-op pair ] literal ops, ;   \ compile the end of a loop
: do, ( -- )  2>r, 0 leaves push ;                            \ compile its start
: loop, ( xt -- )   \ compile its step
   compile,  by-loop unmark branch-op + ,c  begin leaves pop ?dup while land repeat  unloop, ;

structures set-current
: if     ( flag -- )  branch-op if, ;                                  \ run on if the flag is not zero
: ahead  ( -- )       jump-op if, ;                                    \ jump to `then`
: else   ( -- )       by-then unmark  jump-op if,  land ;              \ otherwise
: then   ( -- )       then, ;                                          \ end an `if`
: begin  ( -- )       by-again begin, ;                                \ start a loop
: again  ( -- )       jump-op by-again back, ;                         \ go round for ever
: until  ( flag -- )  branch-op by-again back, ;                       \ go round if the flag is zero
: while  ( flag -- )  by-again unmark  branch-op if,  by-again mark ;  \ leave if it is zero
: repeat ( -- )       jump-op by-again back, then, ;                   \ go round to `while`

: do ( limit first -- )  do, by-loop begin, ;   \ start a counted loop
: ?do ( limit first -- )   \ the same, but skipped if they are equal
   ['] 2dup compile, do, xor-op ,c  branch-op forward, leaves push  by-loop begin, ;
: loop   ( -- )    ['] (loop) loop, ;                                 \ count by one
: +loop  ( n -- )  ['] (+loop) loop, ;                                \ count by n
: leave  ( -- )    leaves top drop  jump-op forward, leaves push ;    \ end the loop now
: unloop ( -- )    unloop, ;                                          \ prepare to `exit` from it
: i      ( -- n )  r@-op ,c ;                                         \ the index
: j      ( -- n )  ['] (j) compile, ;                                 \ the outer loop's
: for    ( n -- )  >r-op ,c by-next begin, ;                          \ chad's loop: `r@` runs from n down to 1
: next   ( -- )    [ count-op recount-op pair ] literal ops,  branch-op by-next back,  rdrop-op ,c ;   \ end it

: case ( x -- x )  0 by-endcase mark ;   \ start a choice
: of ( x y -- x | )   \ take this branch if they are equal
   over-op ,c [ xor-op 0=-op pair ] literal ops,  branch-op if,  drop-op ,c ;
: endof ( -- )  by-then unmark  jump-op forward, by-endcase mark  land ;      \ end a branch
: endcase ( x -- )  drop-op ,c  begin by-endcase unmark ?dup while land repeat ;   \ end the choice
