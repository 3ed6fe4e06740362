\ Finding the FAT volume: on the whole card, or in the first partition that has one.

private
paged applet
: find-volume ( -- block )   \ its boot sector, which is left in the buffer
   0 fetch  boot-sector? if 0 exit then
   mbr? if 4 for
      0 fetch  4 r@ - partition drop ?dup if  dup fetch  boot-sector? if rdrop exit then drop  then
   next then no-volume throw ;

: either ( offset offset' -- u )   \ a 16-bit field, or its 32-bit form
   swap field16 ?dup if nip exit then field32 ;
: choose-fat ( -- )   \ the size of the FAT's entries
   22 field16 0= if  44 field32 dup ?cluster drop  8 $0FFFFFFF
   else  0  #clusters @ 4085 u< if 3 $FFF else 4 $FFFF then
   then fat-mask !  fat-nibbles !  root-cluster ! ;

: mount ( -- )   \ begin a file command: nothing is known of the card from before
   ready find-volume
   dup 14 field16 + dup fat-start !
   22 36 either 16 field8 * + dup root-start !
   17 field16 32 * dup root-size !  511 + 9 rshift + dup data-start !
   swap -  19 32 either  2dup u< 0= damaged ?throw  swap -
   13 field8 dup cluster-blocks !  u/mod nip #clusters !  choose-fat ;
end-applet
