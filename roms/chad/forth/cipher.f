\ XTEA, Needham and Wheeler's block cipher: a block is two cells and a key is four.

private
$9E3779B9 constant delta   32 constant #rounds
variable cipher-key   variable sum

paged applet
: mixed ( x selector -- y )   \ what one half of the block adds to the other
   3 and cells cipher-key @ + @ sum @ +  swap dup 4 lshift over 5 rshift xor + xor ;
: from-second ( v1 -- y )  sum @ mixed ;            \ the term for the first half
: from-first  ( v0 -- y )  sum @ 11 rshift mixed ;  \ the term for the second

public
: encipher ( v0 v1 key-addr -- v0' v1' )   \ encrypt a block
   cipher-key !  sum off
   #rounds for  tuck from-second +  delta sum +!  tuck from-first +  next ;
: decipher ( v0 v1 key-addr -- v0' v1' )   \ decrypt one
   cipher-key !  [ delta #rounds * ] literal sum !
   #rounds for  over from-first -  delta negate sum +!  tuck from-second - swap  next ;
end-applet
