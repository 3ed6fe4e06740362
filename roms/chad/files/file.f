\ Reading one file or folder of a FAT12, FAT16 or FAT32 volume, a byte at a time.

private
\ The volume, as `mount` last found it.
variable fat-start   variable root-start   variable root-size   variable root-cluster   variable data-start
variable cluster-blocks   variable #clusters
variable fat-nibbles   variable fat-mask   \ the size of an entry in the FAT, and its bits

\ The open file. FAT12's and FAT16's root has first cluster 0.
variable file-first   variable file-size   variable file-at
variable file-cluster   variable file-index   \ the cluster last used, and its place in the chain
variable file-card                            \ the card-count when the file was opened
file-first constant file   6 cells constant /file
variable file-block   \ the block of the file that is in the buffer, or -1

: rewind ( -- )  file-first @ file-cluster !  file-index off ;   \ go back to the first cluster
: open-chain ( cluster size -- )   \ make it the open file
   file-size !  file-first !  file-at off  rewind  file-block on  card-count @ file-card ! ;

: ?cluster ( cluster -- n )  2 - dup #clusters @ u< 0= damaged ?throw ;   \ its place in the data area
: fat-byte ( offset -- c )  /block u/mod fat-start @ + fetch field8 ;     \ a byte of the FAT
: successor ( cluster -- cluster' | 0 )   \ the next in its chain
   dup ?cluster drop  fat-nibbles @ * dup 2/  0
   4 for  8 lshift over r@ + 1- fat-byte +  next nip
   swap 1 and cells rshift fat-mask @ and
   dup 7 or fat-mask @ = if drop 0 exit then  dup ?cluster drop ;
: seek-cluster ( index -- flag )   \ move along the chain; false if it ends first
   dup file-index @ u< if rewind then
   begin dup file-index @ xor while
      file-cluster @ successor dup 0= if nip exit then  file-cluster !  1 file-index +!
   repeat drop true ;

: load-block ( n -- flag )   \ put the file's nth block in the buffer; false if there is none
   file-card @ card-count @ xor card-changed ?throw  file-block on
   dup file-first @ if
      cluster-blocks @ u/mod seek-cluster 0= if 2drop false exit then
      file-cluster @ ?cluster cluster-blocks @ * + data-start
   else root-start then @ + fetch  file-block !  true ;
: in-buffer ( -- addr | 0 )   \ where the next byte is; 0 if the chain ends first
   file-at @ 9 rshift
   dup file-block @ xor if load-block dup 0= if exit then then drop
   file-at @ $1FF and block-buffer + ;

: at-end? ( -- flag )  file-at @ file-size @ u< 0= ;   \ has all been read?
: file-byte ( -- c )   \ the next byte
   at-end? cut-short ?throw  in-buffer dup 0= damaged ?throw  c@  1 file-at +! ;
: skip? ( c -- flag )   \ pass over the next byte if it is c
   at-end? if drop false exit then  file-byte = dup 0= file-at +! ;
: text-byte ( -- c )   \ the next byte of a text; CR, LF and CR LF each become LF, and so does the end
   at-end? if 10 exit then
   file-byte  dup 0= not-text ?throw  dup 13 = if drop 10 skip? drop 10 then ;
: begin-text ( -- )   \ pass over UTF-8's byte-order mark, and refuse UTF-16's
   $FF skip? $FE skip? or not-text ?throw
   $EF skip? $BB skip? and $BF skip? and 0= if file-at off then ;
