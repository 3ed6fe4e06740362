\ The terminal
\ A task's terminal is the keyboard and screen, or the serial line.

private
: events ( -- bits )  asm:Events c@ ;  \ Gives the events that have happened.
asm:Signals constant signals  ( -- addr )  \ Holds the events that interrupt this task; none in the background.
: terminal ( -- event )  asm:Terminal @ ;  \ Gives the terminal's key event.
: serial? ( -- flag )  terminal asm:SERIAL_KEY = ;  \ Is the terminal the serial line?
: carrier? ( -- flag )  asm:SerialStatus c@ 0= ;  \ Is anything at the other end?
variable serial-owner  ( -- addr )  \ Holds the task that has the serial line, plus 1.
variable serial-mid-line  ( -- addr )  \ Holds whether the last byte sent left a line unfinished.
1 user character  ( -- addr )  \ Holds the character being written.

public
: pause ( -- )  asm:ALWAYS 0 (await) ;  \ Lets the other tasks run.
: frames ( u -- )  \ Lets the other tasks run until the screen has been drawn u more times, at 60 a second.
   begin ?dup while  dup 255 umin  0 over (await) -  repeat ;
: ms ( u -- )  \ Waits for at least u milliseconds.
   dup 50 u< if pause 0 ?do (1ms) loop else 3 um* 50 um/mod nip 2 + frames then ;

private
: serial-emit ( char -- )  \ Sends a byte when the other end is ready. With no one there, it is dropped.
   begin carrier? serial-owner @ and while  dup (serial-send) 0= while  1 frames  repeat then drop ;
: serial-type ( addr u -- )  \ Sends text, with a CR before each LF.
   bounds ?do  i c@  dup 10 = if 13 serial-emit then  dup 10 <> serial-mid-line !  serial-emit  loop ;

public
: type ( addr u -- )  \ Writes a string.
   output @ ?dup if write-file throw exit then
   asm:Terminal @ asm:SERIAL_KEY = if serial-type else (console-type) then ;
: emit ( char -- )  character c!  character 1 type ;  \ Writes a character.
: space ( -- )  bl emit ;  \ Writes a space.
: spaces ( n -- )  begin dup 0> while  s"         " 2 pick min type  8 -  repeat drop ;  \ Writes n spaces.
: key? ( -- flag )  pause  events terminal and 0<>  signals @ 0<> and ;  \ Is a key waiting? Lets the other tasks run.
: key ( -- char )  \ Waits for a key.
   signals @ 0= -260 ?throw
   begin events terminal and 0= while
      serial? if (serial-resume) else (cursor) then  terminal 0 (await)
   repeat
   serial? if (serial-key) else (console-key) then ;

private
: hold-output ( -- )  \ Waits for another key, if the next is Control-S.
   events asm:CONSOLE_KEY and terminal and  signals @ 0<> and if
      asm:KeysOut c@ 31 and asm:Keys + c@ 19 = if key key 2drop then
   then ;

public
: cr ( -- )  output @ if 13 else 10 then emit  pause hold-output ;  \ Starts a new line, and lets the other tasks run.

private
: fresh-line ( -- )  \ Starts a new line, unless the terminal is at the start of one.
   serial? if serial-mid-line @ else asm:Column c@ then if cr then ;
: beep ( -- )  7 emit ;  \ Rings the bell.
