\ The shell: sessions
\ A session reads lines from its terminal, and gives each to the shell or to Forth.

private
2 user in-forth  ( -- addr )  \ Holds whether lines go to Forth.
variable console-in-forth  ( -- addr )  \ Holds the same for the console, over a Reset.
: in-forth! ( flag -- )  dup in-forth !  task if drop else console-in-forth ! then ;  \ Chooses where lines go.
: empty-stack ( .. -- )  asm:EMPTY (sp!) ;  \ Drops everything.
: from-terminal ( -- )  \ Makes the terminal the only source of input.
   >in /frame erase  asm:ARENA_START dup arena ! line-buffer ! ;

: forth-line ( .. -- .. )  \ Reads and interprets a line.
   refill drop interpret  state @ if ."  compiled" else ."  ok" then cr ;
: graphics? ( -- flag )  serial? 0= asm:RDTEXT c@ 128 < and ;  \ Is this the console, with its text hidden?
: show-text ( -- )  graphics? if mix then ;  \ Brings the cursor's line into view.
: shell-line ( -- )  \ Prompts for a line, and runs it.
   show-text fresh-line  directory count type ." /$ "  terminal-line cr  run-line ;
: recover ( n -- )  \ Tidies up after an error, and reports it.
   dup leaving = if drop exit then
   asm:Order c@ 0= if only then
   task asm:Definer @ 1- = if top-list c@ asm:ASSEMBLER_LIST = if previous then then
   task discard  state off  base @ 2 37 within 0= if decimal then
   graphics? in-forth @ 0= and if text then  show-text report fresh-line ;
: converse ( .. -- )  \ Runs the session.
   255 (rp!)  handler off
   begin
      from-terminal
      in-forth @ if ['] forth-line else empty-stack task close-files ['] shell-line then catch
      ?dup if >r empty-stack r> recover then
   again ;
: resume ( n -- )  recover converse ;  \ Goes on after an error that came between lines.

: begin-session ( addr u -- )  \ Sets up this task for a new user, with a history at addr.
   history 2!  from-terminal  decimal only definitions  state off
   terminal  dup task task-terminal c!  2 lshift signals ! ;
: banner ( -- )  \ Says what to try.
   ." Windfall //e. Type help for the commands, or ls /windfall/examples to look in." cr
   ." Try paddles for a game in hi-res, lcd to draw on the LCD, or basic for BASIC." cr
   ." Type forth for Forth, where 2 3 + . adds, words lists and bye comes back." cr cr ;
: returned ( -- )  \ Says what a SYS program cost, if anything.
   asm:Displaced c@ if ." That program took the memory of your Forth words and tasks." cr then ;
: get-prefix ( -- )  \ Takes ProDOS's prefix as the current directory.
   0 path c!  1 $C7 on-path drop  path count 1- 0 max directory place ;
: boot ( flag -- )  \ Starts the console's session: after a Reset if the flag is true, or else after loading.
   asm:CONSOLE_KEY asm:Terminal !  ['] resume asm:Program !
   titles asm:TASKS /title * erase  s" shell" 0 title!  close-serial
   asm:TASKS 0 do i close-files i discard loop
   asm:HISTORY_START asm:HISTORY_END over - begin-session  get-prefix
   if console-in-forth @ in-forth !  ." Reset: your Forth words are still here." cr
   else  now xor randomize  $BF40 c@ if returned else asm:HISTORY_START off banner then  then
   converse ;
' boot asm:Boot !

command forth ( "[FILE]" -- )  \ Starts Forth, with a file loaded. bye comes back.
   signals @ 0= -260 ?throw  argc 1 > if 1 arg included then
   true in-forth!  ." Forth-2012, " unused 0 .decimal ."  bytes free. Try help, words or bye." cr ;
command basic ( "[FILE]" -- )  \ Starts BASIC, and runs the file. BYE comes back.
   argc 2 > s" basic [FILE]" usage  ?console  argc 1 = if s" " start-basic then
   1 arg subject  directory? -265 ?throw  file-info throw  file-type basic-type <> -291 ?throw  run-basic ;

public
: bye ( -- )  \ Ends a script, or leaves Forth for the shell.
   argc 0= if false in-forth! then  leaving throw ;
: quit ( -- )  \ Goes back to Forth's prompt, keeping the stack.
   signals @ 0= if 0 finish then
   output @ ?dup if close-file drop then  source-id 0> if task close-files then
   task discard  state off  true in-forth!  output off fresh-line converse ;
