\ The text being interpreted. A line longer than its buffer slides through it, so any length will do.

private
512 constant /line
public variable >in private
2variable text-span    \ the buffer, and how much of it is filled
variable more          \ is there more of this line to come?
variable reader        \ ( addr room -- u more? ), or 0 under `evaluate`
variable line-number   \ 0 unless the text is a file's
6 cells buffer: source-file
>in constant input   12 cells constant /input
2variable token        \ the name that an error is blamed on

public
: source ( -- addr u )  text-span 2@ ;   \ the line

private
: unread ( -- addr u )  source >in @ over min /string ;   \ the rest of the line
: read-on ( -- )   \ move what is unread to the front of the buffer, and fill up behind it
   unread dup>r source drop swap cmove  >in off  r@ text-span !
   source + /line r> - reader @ execute  more !  text-span +! ;
: top-up ( -- )  more @ if unread nip 256 < if read-on then then ;   \ have 256 bytes in view, if the line has them
: skip-buffer ( -- )  source nip >in ! ;                             \ treat the buffer as read
: skip-line ( -- )  begin skip-buffer more @ while read-on repeat ;  \ pass over the rest of the line
: take ( addr u rest -- addr u' )   \ step past all but the last `rest` bytes, and past the delimiter
   tuck - swap if 1 >in +! then  dup >in +! ;

later file-ended?

public
: refill ( -- flag )   \ read the next line
   reader @ 0= if false exit then
   token off  skip-line  line-number @ if file-ended? if false exit then 1 line-number +! then
   read-on true ;
: parse ( c "text" -- addr u )   \ the text up to c
   top-up >r unread 2dup r> scan nip take ;
: parse-name ( "name" -- addr u )   \ the next word, or nothing at the end of the line
   begin top-up unread dup while over c@ bl <= while 2drop 1 >in +! repeat then
   2dup begin first bl > while behead repeat nip take ;

private
: next-token ( "name" -- addr u )  parse-name dup if 2dup token 2! then ;   \ a name that errors will show
: need-name ( "name" -- addr u )   next-token dup 0= no-name ?throw ;       \ the same, which must be there
: next-word ( "name" -- addr u )   \ the next word, from a later line if need be; nothing if the text ends
   begin parse-name dup 0= while refill while 2drop repeat then ;

: skip-comment ( "text<paren>" -- )   \ in a file it may take several lines
   begin  [char] ) parse + source + =  while
      more @ 0= if  line-number @ 0= if exit then  refill 0= if exit then  then
   repeat ;

256 buffer: word-buffer
public
: word ( c "text" -- counted )   \ the text between two c's
   dup bl = if drop parse-name else
      >r begin unread r@ strip nip nip while 1 >in +! repeat r> parse
   then word-buffer place word-buffer ;

directives set-current
: char ( "c" -- c )  need-name drop c@ ;                \ the first byte of a word
: \  ( "text" -- )   skip-line ; immediate              \ a comment to the end of the line
: (  ( "text" -- )   skip-comment ; immediate           \ a comment in brackets
: .( ( "text" -- )   [char] ) parse type ; immediate    \ print the text now
