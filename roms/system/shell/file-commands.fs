\ The shell: commands for files

private
: ?directory ( -- )  root? 0= if file-info throw then  directory? 0= -273 ?throw ;  \ Throws unless the path is a directory.
: with-file ( xt fileid -- )  dup >r swap catch  r> close-file swap throw throw ;  \ Gives xt the file, and closes it.

command pwd ( "" -- )  \ Writes the current directory.
   directory count type '/' emit cr ;
command cd ( "[DIR]" -- )  \ Goes to a directory, or to /HOME. .. is the one above.
   argc 2 > s" cd [DIR]" usage
   argc 1 = if s" /HOME" else 1 arg then subject ?directory
   path count directory place  task 0= if set-prefix then ;

: pour ( from to -- )  \ Copies a file's bytes, through the dictionary's free space.
   begin  pad unused 256 + 4096 umin  over swap 4 pick read  ?dup while
      2 pick write-file throw  pause
   repeat drop 2drop ;
2 user rows-left  ( -- addr )  \ Holds the rows until MORE waits, or is negative if nothing does.
: turn-page ( u -- )  \ Counts the rows that u characters take, first waiting if the screen is full.
   rows-left @ 0< if drop exit then
   80 / 1+  dup rows-left @ > if
      ." More? " key  13 emit 6 spaces 13 emit  upper 'Q' = leaving ?throw  23 rows-left !
   then negate rows-left +! ;
: type-lines ( fileid -- )  \ Writes a text file on the terminal.
   256 reserve >r  begin r@ 255 2 pick (read-line) while
      dup turn-page  r@ over 2dup (printable) type  255 < if cr then
   repeat 2drop  r> arena ! ;
: type-file ( -- )  \ Writes the file at the path: as text, or into another file just as it is.
   output @ if { output @ pour } else ['] type-lines then  open-text with-file ;
: take-dictation ( -- )  \ Writes each line that is typed, until one that is only a full stop.
   begin  256 ?room  arena @ dup 255 accept  output @ output off cr output !
      2dup s" ." compare while type cr
   repeat 2drop ;
command cat ( "FILE..." -- )  \ Writes files. cat > FILE takes typed lines, up to a .
   argc 1 = output @ and if take-dictation exit then
   argc 1 = s" cat FILE..." usage  rows-left on  ['] type-file each-argument ;
command more ( "FILE..." -- )  \ Writes text files a screen at a time. Q stops.
   argc 1 = s" more FILE..." usage  23 rows-left !  ['] type-file each-argument ;

command mkdir ( "DIR..." -- )  \ Makes directories.
   argc 1 = s" mkdir DIR..." usage  { 0 directory-type make-file throw } each-argument ;
: ?not-volume ( -- )  path count parent nip 0= -288 ?throw ;  \ Throws if the path is a volume.
: remove ( -- )  \ Removes what is at the path, or throws.
   ?not-volume  directory? destroy  tuck $4E ior = and -282 ?throw throw ;
command rm ( "PATH..." -- )  \ Removes files and empty directories.
   argc 1 = s" rm PATH..." usage  ['] remove each-argument ;

2 user original  ( -- addr )  \ Holds the counted full path that is being copied or moved.
2 user destination  ( -- addr )  \ Holds where it is going.
: path! ( addr -- )  @ count path place ;  \ Makes one of those the path.
: spare-name ( -- )  destination path!  s" .." descend  s" COPY.PART" descend  task '0' + path+ ;  \ Makes a path beside the target.
: fill-spare ( -- )  \ Copies the original to the spare name.
   { spare-name  { 2dup pour drop } w/o open-path throw with-file drop }  original path! open-text with-file ;
: spare ( -- addr )  spare-name path count keep ;  \ Gives that path, counted.
: replace ( addr -- )  \ Renames a counted path to the destination, in place of any file there.
   destination path! destroy  dup $46 ior <> and throw  rename throw ;
: undisturbed ( .. xt -- .. )  signals @ >r signals off  catch  r> signals !  throw ;  \ Runs xt with Control-C put off.
\ The target is only replaced once the copy is whole.
: copy-file ( -- )  \ Copies the original to the destination, with its type.
   original path! file-info throw  5 parameter @ file-type
   spare-name destroy drop  make-file throw
   { fill-spare  spare ['] replace undisturbed } catch
   dup if spare-name destroy drop then throw ;
\ The original goes to the spare name first, which proves that it can be renamed.
: rename-over ( -- )  \ Renames the original to the destination, which may exist.
   spare  original @ rename throw  dup ['] replace catch
   dup if  original path! 2 pick rename drop  then throw drop ;
: move-file ( -- )  \ Moves the original to the destination.
   original path! ?not-volume directory?
   original @ count parent destination @ count parent compare 0= if
      destination path! file-info or if original @ rename throw else ['] rename-over undisturbed then exit
   then -286 ?throw
   3 parameter c@ 128 < $4E ior ?throw  copy-file  original path! destroy throw ;
: carry ( files-only? xt u -- files-only? )  \ Runs xt to take argument u to the last, or into it if that is a directory.
   arg subject  file-info throw  over directory? and -265 ?throw  path count keep original !
   argc 1- arg subject  directory? if original @ count last-name descend else argc 3 > -273 ?throw then
   path count original @ count compare 0= -281 ?throw  directory? -265 ?throw
   path count keep destination !  execute  original @ arena ! ;
: carry-each ( files-only? xt -- )  argc 1- 1 do tuck i carry swap loop 2drop ;  \ Does so for each argument but the last.

command cp ( "FROM... TO" -- )  \ Copies a file, or several into a directory.
   argc 3 < s" cp FROM... TO" usage  true ['] copy-file carry-each ;
command mv ( "FROM... TO" -- )  \ Renames, or moves files into a directory.
   argc 3 < s" mv FROM... TO" usage  false ['] move-file carry-each ;
