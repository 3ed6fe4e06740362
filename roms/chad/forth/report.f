\ Error messages, as  file:line: word: cause

private
256 buffer: failed-file   variable failed-line   \ where in a file the error was, or line 0

: .cause ( code -- )   \ print what a code means
   dup -2 = if drop abort-text 2@ type exit then
   error-table begin dup 2 flash-number ?dup while
      $FFFF0000 + >r over r> = if nip 2 + f$type exit then  2 + flash-count +
   repeat drop ." error " 0 .r ;

: fresh-line ( -- )  mid-line @ if cr then ;   \ start a line on the terminal, unless one has just started
: report ( code -- )   \ print an error on the terminal; `abort` is silent
   device @ >r >uart  base @ >r decimal
   dup -1 = if drop else
      fresh-line
      failed-line @ if failed-file count type ." :" failed-line @ 0 .r ." : " then
      token @ if token 2@ type ." : " then  .cause cr
   then
   r> dup 2 37 within 0= if drop 10 then base !  r> device ! ;
