\ Reading a folder's entries, with their long names. A character outside ASCII shows as a question mark.

private
$06 constant hidden-bits   $08 constant label-bit   $10 constant folder-bit   $0F constant long-bits
$E5 constant erased        $200000 constant largest-folder

\ The entry last read.
align 264 buffer: entry-name   16 buffer: short-name   \ both counted
variable entry-bits   variable entry-cluster   variable entry-size
variable long-sum   \ the checksum in the parts of a long name so far, or -1
variable record     \ where the 32 bytes are

paged applet
: open-folder-at ( cluster -- )   \ 0 is the root
   ?dup 0= if root-cluster @ then  dup if largest-folder else root-size @ then open-chain ;
: folder? ( -- flag )  entry-bits @ folder-bit and ;   \ is the entry a folder?
: in-record ( offset -- addr )  record @ + ;           \ a field of it
: ascii ( code -- c )  dup bl 127 within 0= if drop [char] ? then ;   \ what a name shows

: long-run ( at offset n -- at' )   \ copy n UTF-16 characters of a long name
   for  2dup in-record le16
      ?dup if ascii swap entry-name + 1+ c! else entry-name c@ min entry-name c! then
      2 + swap 1+ swap
   next drop ;
: long-part ( -- )   \ the parts come last first, and each has 13 characters
   0 in-record c@  dup $3F and  dup 1 21 within 0= if 2drop long-sum on exit then
   swap $40 and if  dup 13 * 255 min entry-name c!  13 in-record c@ long-sum !  then
   1- 13 *  1 5 long-run  14 6 long-run  28 2 long-run  drop ;

: short+ ( c -- )  short-name count + c!  short-name c@ 1+ short-name c! ;   \ add to the short name
: short-part ( offset n case-bit -- )   \ add its base or its extension
   12 in-record c@ and -rot swap in-record swap -trailing
   ?dup if for  2dup c@ ascii swap if lower then short+  1+  next then 2drop ;
: checksum ( -- c )   \ of the short name, which ties a long name to it
   0 record @ 11 for  count rot dup swapb + 2/ + $FF and swap  next drop ;
: take-entry ( -- )   \ read the record that ends an entry
   0 short-name c!  0 8 $08 short-part
   8 in-record c@ bl xor if [char] . short+ 8 3 $10 short-part then
   checksum long-sum @ xor if short-name count entry-name place then
   26 in-record le16  root-cluster @ if 20 in-record le16 swapw + then entry-cluster !
   28 in-record le32 entry-size ! ;

: next-entry ( -- flag )   \ read the open folder's next file or folder, other than . and ..
   long-sum on
   begin at-end? 0= while in-buffer ?dup while dup record ! c@ ?dup while
      32 file-at +!  11 in-record c@ entry-bits !
      dup erased = swap [char] . = or if long-sum on else
         entry-bits @ $3F and long-bits = if long-part else
            entry-bits @ label-bit and 0= if take-entry true exit then
         then
      then
   repeat then then false ;

: find-entry ( addr u -- flag )   \ look in the open folder for a long or short name
   begin next-entry while
      2dup entry-name count same? >r  2dup short-name count same? r> or if 2drop true exit then
   repeat 2drop false ;

public
: next-file ( -- addr u | addr 0 )   \ the name of the open folder's next file that is not hidden
   begin next-entry while
      entry-bits @ [ hidden-bits folder-bit + ] literal and  entry-name 1+ c@ [char] . = or
      0= if entry-name count exit then
   repeat entry-name 0 ;

private
: typed? ( f-addr -- flag )   \ does the entry's name end with this counted string in flash?
   >r entry-name count dup r@ flash-c@ - 0 max /string r> bracketed? ;
: program? ( -- flag )  ," .f" typed? ," .fs" typed? or ," .fth" typed? or ," .4th" typed? or ;   \ is it Forth?
: next-program ( -- flag )  begin next-file nip while program? if true exit then repeat false ;   \ read the next
: program ( n -- flag )   \ make the nth program the entry last read
   0 open-folder-at  1+ for next-program 0= if rdrop false exit then next true ;
: #found ( -- n )  0 dup open-folder-at begin next-program while 1+ repeat ;   \ the programs in the root
end-applet
