\ The prompt, and the ways back to it: reset, Ctrl-C and `quit`.

private
/line buffer: terminal-line

: read-terminal ( addr room -- u more? )  ['] attend edit ;   \ the terminal's reader; the menu runs while it waits
: use-terminal ( -- )   \ make it the input
   input /input erase  terminal-line 0 text-span 2!  ['] read-terminal reader ! ;
: converse ( -- )  begin  skip-line prompt  failed-line off  refill drop interpret  again ;   \ until an error

public
: quit ( -- )   \ go back to the prompt, keeping the data stack
   begin rdepth while rdrop repeat  frames-top frame !  handler off  active off
   abandon leave-program use-terminal
   begin  ['] converse catch  >r clear r> report abandon  again ;

private
:noname ( -- )   \ Ctrl-C, which no `catch` can stop
   clear >uart  arrived @ taken !  token off  failed-line off  stopped report  quit ;
resolves break

:noname ( -- )   \ reset
   clear >uart decimal  ." Windfall Forth for chad. Type help to begin." cr  menu quit ;
resolves start
