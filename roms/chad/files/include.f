\ Interpreting files.

private
: read-text ( addr room -- u more? )   \ read a line of the open file, or as much as fits
   dup>r for
      text-byte dup 10 = if 2drop r> r> swap - false exit then  over c! 1+
   next drop r> true ;
: read-source ( addr room -- u more? )   \ a file's reader; its lines may have used other files
   source-file file /file copy-cells  file-block on  read-text  file source-file /file copy-cells ;
:noname ( -- flag )  source-file cell+ 2@ u< 0= ; resolves file-ended?   \ compares its position and size
: run-lines ( -- )  begin refill while interpret repeat ;   \ interpret to the end of the file

: blame ( name -- )   \ note where an error was, unless a file within this one has
   failed-line @ if drop exit then  count failed-file place  line-number @ 1- failed-line ! ;
: (included) ( addr u -- )   \ interpret a file as the input, with its line buffer and name on the frame stack
   open-file begin-text  input /input erase  file source-file /file copy-cells
   ['] read-source reader !  1 line-number !  /line reserve 0 text-span 2!
   entry-name count 63 min 64 reserve dup>r place  opened @ >r  failed-line off
   ['] run-lines catch ?dup 0= if opened @ r@ <> still-open and then  rdrop
   dup if r@ blame then rdrop throw ;

: file-name ( "name" -- addr u )   \ the next word, or text in quotes; it may be empty
   next-token first [char] " = if
      drop source drop - 1+ >in !  quoted 2dup token 2!
   then ;
: need-file ( "name" -- addr u )  file-name dup 0= no-name ?throw ;   \ the same, which must be there

public
: included ( addr u -- )  ['] (included) nest ;   \ interpret a file

directives set-current
: include ( "name" -- )  need-file included ;   \ the same
