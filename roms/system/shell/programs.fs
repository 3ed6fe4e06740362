\ The shell: running commands
\ A name is a command of the shell, or else a file: here, in /HOME/BIN or in /WINDFALL/EXAMPLES.

private
: path-ends? ( addr u -- flag )  \ Does the path end so?
   path count dup 3 pick - 0 max /string compare 0= ;
: script? ( -- flag )  \ Is the file that FILE-INFO found Forth source?
   file-type 4 =  s" .FS" path-ends? or  s" .F" path-ends? or  s" .FTH" path-ends? or  s" .4TH" path-ends? or ;
: found? ( addr u -- flag )  \ Is there a file at the path with this ending? If not, the path is as it was.
   path c@ >r  bounds ?do i c@ path+ loop
   file-info 0= file-type directory-type <> and  dup 0= if r@ path c! then rdrop ;
: found-any? ( -- flag )  \ Is there a file at the path, as it is or with a program's ending?
   s" " found? ?dup 0= if s" .FS" found? then ?dup 0= if s" .SYSTEM" found? then ;
: found-in? ( addr u -- flag )  path place  0 arg +path found-any? ;  \ Is the command in this directory?
: locate ( -- )  \ Makes the path of the command's file, or throws.
   0 arg >path found-any? if exit then  directory? -265 ?throw
   0 arg '/' scan nip 0= if
      s" /HOME/BIN" found-in? if exit then  s" /WINDFALL/EXAMPLES" found-in? if exit then
   then -272 throw ;

: shared? ( addr -- flag )  \ Does another task rely on the dictionary from this address on?
   asm:Definer @  asm:TASKS 0 do  over i reach @ u> 0= i task <> and or  loop nip ;
: open-files ( -- bits )  0 9 1 do i file-owner c@ 0<> 1 i lshift and or loop ;  \ Gives a bit for each open file.
: close-since ( bits -- )  \ Closes the files that this task has opened since OPEN-FILES.
   9 1 do  dup 1 i lshift and 0=  i file-owner c@ task 1+ = and if i close-file drop then  loop drop ;
\ In the background its words go in a list of their own, out of the user's way.
: run-script ( -- )  \ Interprets the file at the path, and then forgets its words and closes its files.
   open-files >r  base @ >r  here latest @ /snapshot reserve dup >r snapshot
   here task reach !  only decimal  signals @ 0= if also wordlist top-list c! then definitions
   { load-path  0 arg blame  state @ -39 ?throw  leaving throw } catch
   task discard  state off  r> dup 2@ drop shared? if order! else revert then
   r> base !  r> close-since  dup leaving <> and throw ;

: set-prefix ( -- )  directory count path place  1 $C6 on-path drop ;  \ Gives ProDOS the current directory.
: launch ( addr -- )  \ Enters the SYS program at the path, in place of every task, with a counted start-up path.
   open-text  dup file-size throw $9F00 0 2swap du< if close-file drop -276 throw then
   path count $280 place  swap count 64 min scratch place
   here asm:Fence @ <>  asm:TASKS 1 do i alive? or loop  asm:Displaced c!  close-serial set-prefix text
   1 parameter c!  4 0 parameter c!  $2000 2 parameter !  $9F00 4 parameter !  (launch) ;
: ?console ( -- )  task redirection @ or output @ or -275 ?throw ;  \ Throws unless a program can have the machine.
: run-system ( -- )  \ Enters the SYS program at the path, and gives it its first argument.
   path count keep  argc 1 > if 1 arg >path path count else s" " then keep  swap count path place  launch ;
$FC constant basic-type  ( -- u )  \ Gives a BASIC program's file type.
: start-basic ( addr u -- )  keep  s" /WINDFALL/BASIC" >path  launch ;  \ Enters BASIC, with a path to run or none.
: run-basic ( -- )  path count start-basic ;  \ Runs the BASIC program at the path.
: find-command ( -- xt )  \ Gives what runs the command. For a file, it makes the path.
   0 arg blame  0 arg asm:COMMAND_LIST find-name-in ?dup if >cfa exit then  locate
   file-type $FF = if ?console ['] run-system exit then
   file-type basic-type = if ?console ['] run-basic exit then
   script? 0= -274 ?throw ['] run-script ;
: run-command ( -- )  argc if find-command execute then ;  \ Runs what the arguments say.

: ?not-input ( -- )  \ Throws if CAT would empty one of its own files.
   0 arg s" CAT" is? 0= if exit then
   path count keep  argc 1 ?do  i arg >path  dup count path count compare 0= -281 ?throw  loop  count path place ;
: redirect ( -- )  \ Sends output to the file that the line names.
   redirection @ count 2dup blame  2dup >path directory? -265 ?throw  ?not-input
   appending c@ if  2drop w/o open-or-create throw  dup file-size throw 2 pick seek
   else w/o create-file throw then  output ! ;
: run-redirected ( -- )  \ Runs the command, with its output where the line says. A mistyped one empties no file.
   redirection @ 0= if run-command exit then  argc if find-command drop then
   output @ >r redirect output @ >r  ['] run-command catch  r> close-file  r> output !  swap throw throw ;
: run-line ( -- )  \ Runs the input as a line of the shell.
   split-line  detached c@ 0<> argc 0<> and 0= if run-redirected exit then
   0 arg blame  ['] run-redirected source bl skip start-task  '[' emit 0 .decimal ']' emit cr ;

public
: sh ( addr u -- )  \ Runs a line of the shell, such as s" ls -l".
   -1 enter-source >r  { keep count source! run-line } catch  r> leave-source ;
