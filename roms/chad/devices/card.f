\ Starting the SD card, and its blocks as users see them.

private
paged applet
: start-card ( -- )   \ bring it from any state to ready
   1 card-count +!  10 for deselect next
   0 go-idle ask 1 xor silent-card ?throw
   $1AA check-voltage ask 1 = dup if sd-cell drop then  $40000000 and   \ a version 2 card may be SDHC
   1000 for
      0 app-command ask drop  dup power-up ask 0= if rdrop drop exit then  1 ms
   next silent-card throw ;

: ready ( -- )   \ begin a command. The card may have been changed or rewritten since the last.
   depth 16 > stack-full ?throw   \ reading a file takes the other half
   buffered on  card? 0= no-card ?throw
   0 read-ocr ask if  start-card  0 read-ocr ask silent-card ?throw  then
   sd-cell $40000000 and if 1 else /block then block-step !
   /block set-length ask silent-card ?throw  deselect ;

: csd-bits ( offset shift mask -- u )  >r swap field32 swapb swapw swap rshift r> and ;   \ a field of the CSD

$1BE constant partition-table
: partition ( n -- first count )   \ from an MBR in the buffer; both are 0 if the entry is unused
   cells cells partition-table +  dup 4 + field8 0= if drop 0 0 exit then  dup 8 + field32 swap 12 + field32 ;
: boot-sector? ( -- flag )   \ does the buffer hold the start of a FAT volume with 512-byte sectors?
   0 field8 $FD and $E9 =  11 field16 /block = and  14 field16 0<> and  16 field8 0<> and
   13 field8 dup 0<> swap dup 1- and 0= and and ;
: mbr? ( -- flag )   \ does it hold a partition table?
   510 field16 $AA55 =  boot-sector? 0= and
   4 for r@ 1- cells cells partition-table + field8 $7F and 0= and next ;

public
: sd-blocks ( -- u )   \ the card's size
   ready  16 0 send-csd ask receive
   0 field8 $40 and if 6 0 $3FFFFF csd-bits 1+ 10 lshift exit then
   6 14 $FFF csd-bits 1+  7 7 7 csd-bits 5 field8 15 and + 7 - lshift ;
: sd-read ( addr block -- )  ready fetch  block-buffer swap /block cmove ;   \ read 512 bytes
: sd-write ( addr block -- )   \ write 512 bytes
   ready  card-address write-one ask ?address write-failed ?throw
   -1 sd-out  start-token sd-out  /block for count sd-out next drop  -1 sd-out -1 sd-out
   16 reply $1F and 5 =
   2000000 for sd-in $FF = if rdrop deselect 0= write-failed ?throw exit then next
   write-failed throw ;
: sd-unallocated ( -- first count )   \ the blocks after the last partition; 0 0 if there are none, or no MBR
   sd-blocks  0 fetch  0 mbr? if
      4 for  r@ 1- partition +c carry negate or  2dup u< if swap then drop  next
   then
   2dup u> over and if tuck - exit then 2drop 0 0 ;
end-applet
