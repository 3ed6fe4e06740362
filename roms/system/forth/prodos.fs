\ Files: calling ProDOS
\ Its errors are thrown, and given as an ior, less 512. Each task has a directory of its own, so ProDOS is always
\ given a full path.

\ A change of input source saves all from >IN to /FRAME.
private
2 user 'source-id  ( -- addr )  \ Holds SOURCE-ID.
2 user line-buffer  ( -- addr )  \ Holds where in the arena the input line goes.
2 user line-number  ( -- addr )  \ Holds the line's number in its file.
4 user line-mark  ( -- addr )  \ Holds the line's position in its file.
2 user file-name  ( -- addr )  \ Holds that file's counted name, or 0.
2 user arguments  ( -- addr )  \ Holds the first of the command's counted arguments.
2 user #arguments  ( -- addr )  \ Holds their number, the command's name included.
2 user output  ( -- addr )  \ Holds the file that output goes to, or 0 for the terminal.
asm:UserFree @ >in - constant /frame  ( -- u )  \ Gives the size of an input source's state.

65 user directory  ( -- addr )  \ Holds the current directory, counted, with no slash at its end.
66 buffer: path  ( -- addr )  \ Holds the counted path for the next call.
asm:Scratch constant scratch  ( -- addr )  \ Gives a page that is free until the next pause.

: parameter ( u -- addr )  asm:Parameters + ;  \ Gives a byte of the parameter list.
: prodos ( count call -- ior )  swap asm:Parameters c!  (mli) dup if 512 - then ;  \ Makes a call.
: ior ( error -- ior )  512 - ;  \ Gives the ior for one of ProDOS's errors.

: parent ( addr u1 -- addr u2 )  begin dup while  1- 2dup + c@ '/' = until then ;  \ Drops a path's last name.
: last-name ( addr1 u1 -- addr2 u2 )  \ Gives a path's last name.
   2dup parent nip /string '/' skip ;
: path+ ( char -- )  path c@ 65 < if path append else drop then ;  \ Adds to the path, to one past ProDOS's limit.
: descend ( addr u -- )  \ Adds a name to the path, or goes up for two dots.
   2dup s" .." compare 0= if 2drop  path count parent path c! drop exit then
   2dup s" ." compare 0= over 0= or if 2drop exit then
   '/' path+  bounds do i c@ upper path+ loop ;
: +path ( addr u -- )  \ Follows a path on from the one in hand.
   begin dup 0<> path c@ 65 < and while '/' split descend repeat 2drop ;
: >path ( addr u -- )  \ Makes the full path. The root is empty. No name at all gives a path that ProDOS refuses.
   dup 0= if 2drop s" /?/?" path place exit then
   over c@ '/' = if 0 path c! else directory count path place then  +path ;
: root? ( -- flag )  path c@ 0= ;  \ Is the path the list of volumes?
: on-path ( count call -- ior )  \ Makes a call on the path.
   path c@ 64 > if 2drop -289 else path 1 parameter !  prodos then ;

$0F constant directory-type  ( -- u )  \ Gives a directory's file type.
: file-info ( -- ior )  10 $C4 on-path ;  \ Reads what is known of the path into the parameters.
: file-type ( -- u )  4 parameter c@ ;  \ Gives the type that FILE-INFO found.
: directory? ( -- flag )  \ Is the path a directory?
   root? if true else file-info 0= file-type directory-type = and then ;
: make-file ( aux type -- ior )  \ Makes an empty file or directory at the path.
   3 parameter 9 erase  $C3 3 parameter c!  dup 4 parameter c!
   directory-type = if $0D else 1 then 7 parameter c!  5 parameter !  7 $C0 on-path ;
: destroy ( -- ior )  1 $C1 on-path ;  \ Removes what is at the path.
: rename ( addr -- ior )  \ Gives what is at a counted full path the path as its new name.
   1 parameter !  path 3 parameter !  2 $C2 prodos ;

: unpack-time ( time date -- minute hour day month year )  \ Splits ProDOS's two cells.
   >r dup 63 and  swap >< 31 and  r@ 31 and  r@ 5 rshift 15 and  r> 9 rshift dup 40 < if 100 + then 1900 + ;
: now ( -- time date )  0 $82 prodos drop  $BF90 2@ ;  \ Reads the clock.

public
: time&date ( -- second minute hour day month year )  0 now unpack-time ;  \ Reads the clock, which has no seconds.
