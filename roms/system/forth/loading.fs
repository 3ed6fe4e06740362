\ Files: loading source

private
: load ( .. fileid addr u -- .. )  \ Interprets an open file, which errors call by this name, and closes it.
   2 pick enter-source >r  rot >r
   { keep file-name !  arena @ line-buffer !  line-number off  begin refill while interpret repeat } catch
   r> close-file drop  r> leave-source ;
: loader ( -- wid | 0 )  get-current signals @ 0= and ;  \ Gives a background script's own word list.
: loaded? ( -- flag )  \ Has the path been included, where this task can find its words?
   path count asm:FILE_LIST find-name-in dup if >cfa dup 0= swap loader = or then ;
: note-loaded ( -- )  \ Records the path among the names, so that a marker forgets it too.
   loaded? asm:Definer @ or if exit then
   loader asm:FILE_LIST path count (name)  asm:ALIAS latest @ +flag ;
: open-text ( -- fileid )  directory? -265 ?throw  r/o open-path throw ;  \ Opens the path for reading, or throws.
: load-path ( .. -- .. )  open-text  note-loaded  path count load ;  \ Interprets the file at the path.
: source>path ( addr u -- )  \ Makes the path of a source file: beside the one being loaded if it is there.
   2dup blame
   file-name @ if over c@ '/' <> if
      file-name @ count parent path place  2dup +path  file-info 0= if 2drop exit then
   then then >path ;

public
: include-file ( .. fileid -- .. )  s" file" load ;  \ Interprets an open file, and closes it.
: included ( .. addr u -- .. )  source>path load-path ;  \ Interprets a file.
: required ( .. addr u -- .. )  source>path loaded? 0= if load-path then ;  \ Interprets a file, unless that has been done.
: include ( .. "name" -- .. )  need-name included ;  \ Interprets the file that is named next.
: require ( .. "name" -- .. )  need-name required ;  \ Interprets the file that is named next, unless that has been done.
