\ Files
\ A fileid is ProDOS's reference number, 1 to 8.

public
1 constant r/o  ( -- fam )  \ Opens for reading.
2 constant w/o  ( -- fam )  \ Opens for writing.
3 constant r/w  ( -- fam )  \ Opens for both.
: bin ( fam1 -- fam2 )  4 or ;  \ Makes a new file's type BIN rather than TXT.

private
48 buffer: file-table  ( -- addr )  \ Holds three bytes for each open file.
: file-owner ( fileid -- addr )  15 and file-table + ;  \ Holds the task that opened a file, plus 1.
: file-mode ( fileid -- addr )  file-owner 16 + ;  \ Holds a file's fam.
: file-mask ( fileid -- addr )  15 and [ file-table 32 + ] literal + ;  \ Holds $7F if a file's text has bit 7 set, or else $FF.
: open-path ( fam -- fileid ior )  \ Opens the path.
   3 parameter off  3 $C8 on-path ?dup if nip 0 swap exit then
   5 parameter c@  tuck file-mode c!  task 1+ over file-owner c!  $FF over file-mask c!  0 ;
: ask ( fileid call -- ud ior )  0 0 2swap (file) ;  \ Makes a call that takes only the file.
: position! ( ud fileid call -- ior )  \ Sets the mark or the end.
   2 pick 255 u> if 2drop 2drop $4D ior else (file) nip nip then ;
: forbidden? ( fileid fam -- flag )  swap file-mode c@ dup 0<> -rot and 0= and ;  \ Was it opened without this access?

public
: open-file ( addr u fam -- fileid ior )  -rot >path open-path ;  \ Opens a file.
: close-file ( fileid -- ior )  dup $CC ask nip nip  tuck 0= if 0 over file-owner c! then drop ;  \ Closes a file.
: flush-file ( fileid -- ior )  $CD ask nip nip ;  \ Makes sure that what was written is on the disk.
: file-position ( fileid -- ud ior )  $CF ask ;  \ Gives where the next read or write will be.
: reposition-file ( ud fileid -- ior )  $CE position! ;  \ Sets where the next read or write will be.
: file-size ( fileid -- ud ior )  $D1 ask ;  \ Gives a file's length.
: resize-file ( ud fileid -- ior )  $D0 position! ;  \ Sets a file's length.
: read-file ( addr u1 fileid -- u2 ior )  $CA (file) rot drop  dup [ $4C ior ] literal <> and ;  \ Reads up to u1 bytes; 0 at the end.
: write-file ( addr u fileid -- ior )  \ Writes bytes.
   dup w/o forbidden? if drop 2drop $4E ior else $CB (file) nip nip then ;
: write-line ( addr u fileid -- ior )  \ Writes a line, ending it with CR as ProDOS does.
   dup >r write-file ?dup 0= if 13 scratch c!  scratch 1 r@ write-file then rdrop ;
: delete-file ( addr u -- ior )  >path destroy ;  \ Removes a file or an empty directory.
: file-status ( addr u -- type ior )  >path file-info file-type swap ;  \ Gives a file's ProDOS type.
: rename-file ( addr1 u1 addr2 u2 -- ior )  \ Renames a file within its directory.
   2swap >path path scratch 66 cmove  >path scratch rename ;

private
: open-or-create ( fam -- fileid ior )  \ Opens the path, making a file if there is none.
   0 over 4 and if 6 else 4 then make-file
   dup $47 ior <> and ?dup if nip 0 swap else open-path then ;
: close-files ( task -- )  \ Closes all that a task has open.
   1+ 9 1 do  dup i file-owner c@ = if i close-file drop then  loop drop ;
: mark ( fileid -- ud )  0 0 rot $CF (file) throw ;  \ Gives the position, or throws.
: seek ( ud fileid -- )  $CE (file) throw 2drop ;  \ Sets the position, or throws.
: read ( addr u1 fileid -- u2 )  read-file throw ;  \ Reads, or throws.

: high-text? ( addr u -- flag )  \ Has every character but CR got bit 7 set, as in DOS 3.3's text?
   tuck bounds ?do  i c@ dup 128 < swap 13 <> and if drop 0 leave then  loop 0<> ;
: sniff ( fileid -- )  \ Looks at the start of a text file, and steps over a byte-order mark.
   >r  scratch 4 blank  scratch 64 r@ read
   scratch @ dup $FEFF = swap $FFFE = or  scratch c@ 0= scratch 1+ c@ 0= or or -259 ?throw
   scratch @ $BBEF = if drop 3 else  scratch swap high-text? if $7F r@ file-mask c! then  0 then
   0 r> seek ;
: terminator ( addr u ud fileid -- u2 )  \ Measures the CR, LF or CR LF that starts the string, read from that position.
   >r 2 pick 1 = if  r@ seek 2drop  scratch off  scratch 2 r@ read drop  scratch  else 2drop drop then
   @ r> file-mask c@ dup >< or and $0A0D =  1 swap - ;
: (read-line) ( addr u1 fileid -- u2 flag )  \ Reads a line, or throws.
   >r  r@ mark  2dup or 0= if 2drop r@ sniff r@ mark then  2swap
   dup 0= if nip -rot r> file-size throw du< exit then
   over swap r@ read  dup 0= if nip nip nip dup rdrop exit then
   tuck r@ file-mask c@ (line)  dup 0= if 2drop nip nip rdrop true exit then
   rot over - r> over >r >r  -rot 2>r 0 d+ 2r> 2over r@ terminator  0 d+ r> seek  r> true ;

public
: create-file ( addr u fam -- fileid ior )  \ Makes an empty file, or empties one, and opens it.
   -rot >path open-or-create  dup if exit then
   drop  0 0 2 pick resize-file  dup if swap close-file drop 0 swap then ;
: read-line ( addr u1 fileid -- u2 flag ior )  \ Reads a line that ends in CR, LF or both. The flag is false at the end.
   ['] (read-line) catch  dup if >r drop 2drop 0 0 r> then ;
