\ Error messages, as  file:line: word: cause

private
256 buffer: failed-file   variable failed-line   \ where in a file the error was, or line 0

paged applet
: .cause ( code -- )   \ print what a code means
   dup -2 = if drop abort-text 2@ type exit then
   error-table begin dup 2 flash-number ?dup while
      $FFFF0000 + >r over r> = if nip 2 + f$type exit then  2 + flash-count +
   repeat drop ." error " 0 .r ;

: explain ( code -- )   \ print an error in full
   base @ >r decimal
   failed-line @ if failed-file count type ." :" failed-line @ 0 .r ." : " then
   token @ if token 2@ type ." : " then  .cause
   r> dup 2 37 within 0= if drop 10 then base ! ;
: report ( code -- )   \ print it on the terminal; `abort` is silent
   device @ >r >uart  dup invert if fresh-line explain cr else drop then  r> device ! ;
end-applet
