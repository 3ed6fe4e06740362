\ The shell: listing directories
\ A directory is read as ProDOS keeps it: blocks of two links, 13 entries of 39 bytes, and a spare byte.

private
2 user list-column  ( -- addr )  \ Holds the number of names on the line so far, or -1 for a long listing.
2 user list-gap  ( -- addr )  \ Holds the spaces that go before the next name.
: long? ( -- flag )  list-column @ 0< ;  \ Is the listing long?
: entry-name ( entry -- addr u )  count 15 and ;  \ Gives an entry's name.
: .time ( time date -- )  \ Writes a date and time, or spaces for none.
   dup 0= if 2drop 16 spaces exit then
   unpack-time 4 10 digits type  '-' emit 2 10 digits type  '-' emit 2 10 digits type
   space 2 10 digits type  ':' emit 2 10 digits type ;
: .type ( u -- )  \ Writes a file type.
   case  4 of ." TXT" endof  6 of ." BIN" endof  directory-type of ." DIR" endof
      $FC of ." BAS" endof  $FF of ." SYS" endof  '$' emit dup 2 .hex
   endcase ;
: .name ( addr u flag -- )  \ Writes a name, with a slash if the flag is true. Four go on a line, or one in a file.
   list-column @ 0> if list-gap @ spaces then
   >r  19 over - r@ + list-gap !  type  r> if '/' emit then
   long? output @ or if cr else  1 list-column +!  list-column @ 4 = if cr list-column off then  then ;
: end-names ( -- )  list-column @ 0> if cr list-column off then ;  \ Ends a line of names.
: .details ( entry -- )  \ Writes access, type, auxiliary type, size and date.
   >r  r@ 30 + c@  dup 1 and if 'r' else '-' then emit  2 and if 'w' else '-' then emit  space
   r@ 16 + c@ .type  ."  $" r@ 31 + @ 4 .hex
   r@ 21 + @ r@ 23 + c@ { 9 d.r } 10 in-base  2 spaces  r> 33 + 2@ .time  2 spaces ;
: .entry ( entry -- )  \ Writes an entry.
   long? if dup .details then  dup entry-name rot 16 + c@ directory-type = .name ;

: next-entry ( entry fileid -- flag )  \ Reads the next entry. Gives false at the end.
   >r  r@ mark drop 511 and  dup 0= if 4 else dup 511 = 5 and then nip  scratch swap r@ read drop
   39 r> read 39 = ;
: read-entries ( xt fileid -- )  \ Gives xt each entry that is in use.
   39 reserve >r  begin r@ over next-entry while
      r@ c@ $10 $E0 within if  r@ 2 pick execute  then
   repeat 2drop  r> arena ! ;
: each-entry ( xt -- )  \ Gives xt each entry of the directory at the path.
   r/o open-path throw dup >r  ['] read-entries catch  r> close-file drop throw ;

: .volume ( addr u -- )  \ Writes a volume's name; in a long listing, after its room.
   long? if
      0 path c!  2dup descend  file-info throw  5 parameter @ 8 parameter @
      over swap - 1 rshift 6 .decimal ."  KB free of " 1+ ?dup if 1 rshift else $8000 then 6 .decimal ."  KB  "
   then true .name ;
: list-volumes ( -- )  \ Writes the volumes that are on line.
   256 reserve  0 1 parameter c!  dup 2 parameter !  2 $C5 prodos throw
   dup 256 bounds do  i c@ 0= if leave then  i entry-name dup if .volume else 2drop then  16 +loop  arena ! ;
2 user wanted  ( -- addr )  \ Holds the counted name of the one file to list.
: list-file ( -- )  \ Writes the entry of the file at the path.
   path count last-name keep wanted !  s" .." descend
   { dup entry-name wanted @ count compare if drop else .entry then } each-entry  wanted @ arena ! ;
: list-path ( -- )  \ Lists what is at the path.
   root? if list-volumes else
      file-info throw  file-type directory-type = if ['] .entry each-entry else list-file then
   then ;
: list-titled ( -- )  \ The same, with a heading over a directory that is one of several.
   argc 2 > directory? and if
      path count keep >r  end-names r@ count type ." /:" cr  r@ count path place  r> arena !  list-path end-names
   else list-path then ;

command ls ( "[-l] [PATH...]" -- )  \ Lists files, with -l in detail. / lists the volumes.
   list-column off
   begin 1 arg if c@ '-' = else drop false then while
      1 arg subject  1 arg s" -L" is? 0= -287 ?throw  list-column on  shift
   repeat
   argc 1 = if s" ." subject list-path else ['] list-titled each-argument then  end-names ;
