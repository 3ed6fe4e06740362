\ The SD card's SPI protocol, and the one block buffer.

private
512 constant /block   align /block buffer: block-buffer
variable buffered     \ the block in the buffer, or -1
variable block-step   \ what a block adds to an address: 1 on SDHC, and 512 on SDSC
variable card-count   \ rises each time a card has to be started

0 constant deselected   1 constant one-byte   7 constant four-bytes   \ for sd-control
1 constant port-busy    2 constant card-present
0 constant go-idle      8 constant check-voltage   9 constant send-csd   16 constant set-length
17 constant read-one   24 constant write-one      41 constant power-up  55 constant app-command
58 constant read-ocr
$FE constant start-token

: card? ( -- flag )  sd-control io@ card-present and ;   \ is there a card in the socket?
: port ( mode -- )  sd-control io! ;                     \ select the card and a size of transfer
: exchange ( x -- y )  sd-data io!  begin sd-control io@ port-busy and 0= until  sd-data io@ ;   \ one transfer
: sd-in  ( -- x )  -1 exchange ;        \ receive
: sd-out ( x -- )  exchange drop ;      \ send
: deselect ( -- )  deselected port  -1 sd-out ;   \ let go of the card
: reply ( tries -- c )  for sd-in dup $FF xor if rdrop exit then drop next $FF ;   \ the first byte that is not $FF

: ask ( argument command -- r1 )   \ only go-idle and check-voltage need true CRCs
   deselect one-byte port  dup $40 + sd-out  four-bytes port swap sd-out  one-byte port
   check-voltage = if $87 else $95 then sd-out  16 reply ;
: sd-cell ( -- x )  four-bytes port sd-in ;   \ receive four bytes, the first highest

: receive ( u r1 -- )   \ take the u bytes that answer a read command into the buffer
   buffered on  read-failed ?throw  100000 reply start-token xor read-failed ?throw
   four-bytes port  block-buffer swap 2/ 2/ for  sd-in swapb swapw over ! cell+  next drop
   one-byte port  sd-in sd-in 2drop  deselect ;
: card-address ( block -- argument )  block-step @ um* bad-block ?throw ;   \ how the card knows a block
: ?address ( r1 -- r1 )  dup $60 and bad-block ?throw ;                     \ check the card's view of it
: fetch ( block -- )   \ have it in the buffer
   dup buffered @ = if drop exit then
   /block over card-address read-one ask ?address receive  buffered ! ;

: le16 ( addr -- u )  count swap c@ swapb + ;      \ two bytes, the lowest first
: le32 ( addr -- u )  dup le16 swap 2 + le16 swapw + ;   \ four
: field8  ( offset -- c )  block-buffer + c@ ;     \ a byte of the buffer
: field16 ( offset -- u )  block-buffer + le16 ;   \ two
: field32 ( offset -- u )  block-buffer + le32 ;   \ four
