\ Paths. The current folder is kept as text, so it lasts when the host rewrites the card.

private
256 buffer: current-folder   \ counted, as /a/b; the root is empty
256 buffer: path             \ the same form
variable slash   char / slash !

paged applet
: component ( addr u -- addr' u' name u'' )   \ split off the first name
   2dup [char] / scan  2swap 2over nip -  2swap [char] / strip drop 2swap ;
: go-up ( -- )   \ take the last name off the path
   path count begin dup while 1- 2dup+ c@ [char] / = until then nip path c! ;
: go-down ( addr u -- )   \ add a name, or act on . or ..
   2dup [char] . strip drop [char] . strip  swap 0= if nip nip nip if go-up then exit then  2drop
   slash 1 path append  path append ;

: walk ( -- flag )   \ make the path's file or folder the entry last read
   folder-bit entry-bits !  entry-cluster off
   path count [char] / strip drop
   begin dup while
      folder? 0= if 2drop false exit then
      entry-cluster @ open-folder-at  component find-entry 0= if 2drop false exit then
   repeat 2drop true ;

: (resolve) ( addr u -- )   \ find a file or folder; a current folder that has gone gives way to the root
   mount  current-folder count path place
   walk folder? and 0= if 0 current-folder c!  0 path c! then
   [char] / strip if 0 path c! then
   begin dup while component go-down repeat 2drop
   walk 0= no-file ?throw ;
: resolve ( addr u -- )  ['] (resolve) catch throw ;   \ the same, on an empty return stack, since it goes deep
: open-file ( addr u -- )   \ open a file by its path
   resolve  folder? is-folder ?throw  entry-cluster @ entry-size @ open-chain ;

public
: open-folder ( addr u -- )   \ open a folder for `next-file`, until the next use of the card
   resolve  folder? 0= not-folder ?throw  entry-cluster @ open-folder-at ;
end-applet
