\ Looking around the card.

private
paged applet
: .entry ( -- )   \ a line of `dir`
   folder? if ."   <folder>" else entry-size @ 10 u.r then  2 spaces entry-name count type cr ;

public
: dir ( "folder" -- )   \ list a folder, or the current one
   file-name open-folder  base @ >r decimal  begin next-entry while .entry repeat  r> base ! ;
: pwd ( -- )  current-folder count dup if type exit then 2drop ." /" ;   \ print the current folder
: cd ( "folder" -- )   \ change it; with no name, print it
   file-name dup>r open-folder  path count current-folder place  r> 0= if pwd then ;
: cat ( "name" -- )   \ print a text file
   need-file open-file begin-text
   begin at-end? 0= while  text-byte dup 10 = if drop cr else emit then  repeat ;
end-applet
