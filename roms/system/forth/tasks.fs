\ Tasks
\ They take turns: one runs until it waits for a key or for time, ends a line of output, or says PAUSE.

private
32 constant /title  ( -- u )  \ Gives the size of a task's entry: its terminal, then a counted title.
asm:TASKS /title * buffer: titles  ( -- addr )  \ Holds each task's entry.
: task-terminal ( task -- addr )  /title * titles + ;  \ Holds a task's terminal, or 0 if there is no such task.
: title ( task -- addr )  task-terminal 1+ ;  \ Holds a task's counted title.
: title! ( addr u task -- )  >r /title 2 - min r> title place ;  \ Sets a task's title.
: alive? ( task -- flag )  dup asm:TASKS u< if task-terminal c@ 0<> else drop false then ;  \ Is there such a task?
: free-task ( -- task )  asm:TASKS 1 do i alive? 0= if i unloop exit then loop  -262 throw ;  \ Finds an unused number.

: drop-name ( -- )  latest @ name>string (unname) ;  \ Removes the newest name.
: cut-back ( addr nt -- )  \ Removes all the names after nt, and all the code from addr.
   begin latest @ over u< while drop-name repeat drop
   asm:TASKS 0 do  dup 1- i reach @ umin i reach !  loop  asm:Dp ! ;
: discard ( task -- )  \ Removes the definition that a task has left open, if any.
   1+ asm:Definer @ <> if exit then
   asm:OpenStart @  asm:OpenName @ dup if older else drop latest @ then  cut-back  asm:OpenName off  asm:Definer off ;
: breaking! ( events -- )  asm:Breaking c! ;  \ Sets the terminals on which Control-C interrupts.
: close-serial ( -- )  asm:LINE_CLOSED (serial)  serial-owner off  asm:CONSOLE_KEY breaking! ;  \ Gives up the serial line.
: release ( task -- )  \ Frees what a task holds, and its number.
   dup close-files  dup discard  0 over asm:TaskWake + c!  0 over asm:TaskFrames + c!  0 swap task-terminal c! ;
: release-callers ( -- )  \ Ends the tasks that were started from the serial line.
   asm:TASKS 1 do  i task-terminal c@ asm:SERIAL_KEY =  i 1+ serial-owner @ <> and if i release then  loop ;
: end-task ( task -- )  \ Ends a task, which may be this one.
   dup 1+ serial-owner @ = if close-serial release-callers then  release
   task alive? 0= if signals off  0 0 (await) then ;
: finish ( n -- )  \ Ends a background task, reporting the error that stopped it.
   ?dup if ['] report catch if drop then then  task end-task ;
: start-task ( xt addr u -- task )  \ Runs xt as a new task, with a title.
   free-task >r  r@ title!  terminal r@ task-terminal c!  dup asm:Fence @ here within over and r@ reach !
   r@ (fork) 0= if drop r> exit then
   255 (rp!)  handler off  signals off  output off  state off  ['] finish asm:Program !  catch finish ;

public
: spawn ( xt -- task )  \ Runs xt in the background, with a copy of the stack.
   dup >name ?dup if name>string else s" forth" then start-task ;
: kill ( task -- )  dup 0= -263 ?throw  dup alive? 0= -264 ?throw  end-task ;  \ Ends a task.
