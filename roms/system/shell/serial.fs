\ The shell: the serial line

private
: open-serial ( task -- )  1+ serial-owner !  asm:LINE_OPEN (serial) ;  \ Gives a task the serial line.
: ?serial-free ( -- )  serial-owner @ -283 ?throw ;  \ Throws if a task has the serial line.

256 buffer: serial-history  ( -- addr )  \ Holds the history of the shell on the serial line.
: answer ( n -- )  \ Waits for a caller and greets them. It takes over after a hang-up, or an error between lines.
   dup asm:HUNG_UP <> if resume then drop
   asm:HANG_UP signals !  task close-files  task discard  release-callers  task open-serial
   begin carrier? 0= while asm:CARRIER 0 (await) repeat
   serial-history off  serial-history 256 begin-session  asm:SERIAL_BREAK asm:HANG_UP or signals !
   asm:CONSOLE_KEY asm:SERIAL_KEY or breaking!  in-forth off  s" /HOME" directory place
   cr ." Windfall //e, on the serial line. Type help for the commands, or exit to leave." cr  converse ;
: hang-up ( -- )  handler off  asm:HUNG_UP throw ;  \ Starts the session afresh.
: serve ( -- )  \ Makes this task the serial line's shell.
   task 1+ serial-owner !  asm:SERIAL_KEY dup asm:Terminal ! task task-terminal c!  ['] answer asm:Program !  hang-up ;

command getty ( "" -- )  \ Starts a second shell, on the serial line.
   ?serial-free  signals @ 0= if serve then
   ['] serve s" getty" start-task  dup 1+ serial-owner !  '[' emit 0 .decimal ']' emit cr ;
command exit ( "" -- )  \ Hangs up the serial line's shell.
   serial? signals @ 0<> and 0= s" exit is for the shell on the serial line" usage
   signals off  3 frames  asm:LINE_CLOSED (serial)  30 frames  hang-up ;

29 constant escape-key  ( -- char )  \ Is Control-], which leaves TERM.
: received ( -- u )  \ Moves what has arrived to the scratch page, and counts it.
   0 begin  dup 80 < events asm:SERIAL_KEY and and while  (serial-key) over scratch + c! 1+  repeat ;
: escape-waiting? ( -- flag )  \ Is it among the keys typed ahead? If so they are all dropped.
   asm:KeysIn c@ 1- 31 and asm:Keys + c@ escape-key =  events asm:CONSOLE_KEY and and
   dup if begin events asm:CONSOLE_KEY and while (console-key) drop repeat then ;
: relay ( -- )  \ Passes bytes both ways until the escape key. A key that XOFF holds back waits on the stack.
   0 begin
      scratch received type
      dup 0= events asm:CONSOLE_KEY and and if drop (console-key) 256 or then
      dup escape-key 256 or <> while
      dup if dup (serial-send) carrier? 0= or if drop 0 then then
      dup if  asm:SERIAL_KEY 1 (await)  escape-waiting? if drop exit then
      else (cursor)  asm:CONSOLE_KEY asm:SERIAL_KEY or 0 (await) then
   repeat drop ;
command term ( "" -- )  \ Talks over the serial line, to chad. Control-] leaves.
   ?serial-free  signals @ 0= -260 ?throw  task open-serial
   carrier? 0= if close-serial -284 throw then
   ." Connected. Control-] leaves." cr  0 breaking!  ['] relay catch  close-serial throw ;
