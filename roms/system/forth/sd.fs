\ Devices: the SD card
\ It is behind slot 1. chad may have used it, or it may have been changed, so each transfer starts it afresh.

private
: sd! ( char -- )  $C094 c! ;  \ Sends a byte.
: sd@ ( -- char )  $FF $C094 c!  $C094 c@ ;  \ Takes a byte.
: sd-select ( flag -- )  $C095 c! ;  \ Selects the card, or lets it go.
: ?sd ( flag n -- )  over if 0 sd-select then ?throw ;  \ Lets the card go and throws, if the flag is not 0.
: sd-reply ( -- char )  $FF  100 0 do drop sd@ dup $FF <> if leave then loop ;  \ Waits for a byte other than $FF.
: sd-command ( ud command -- reply )  \ Sends a command. Only the first two have their CRCs checked.
   0 sd-select 1 sd-select  dup >r $40 or sd!  dup >< sd! sd!  dup >< sd! sd!
   r> if $87 else $95 then sd!  sd-reply ;
: sd-start ( -- flag )  \ Makes the card ready. Gives true if it is addressed in blocks.
   0 0 0 sd-command 1 <> -268 ?sd  $1AA 0 8 sd-command drop
   1  200 0 do drop  0 0 55 sd-command drop  0 $4000 41 sd-command dup 1 <> if leave then  loop -269 ?sd
   0 0 58 sd-command -269 ?sd  sd@ $40 and ;
: sd-block ( ud command -- )  \ Sends a command for a block.
   >r sd-start 0= if  dup 127 u> -270 ?sd  512 ud*  then  r> sd-command -270 ?sd ;
: sd-crc ( -- )  sd@ sd@ 2drop ;  \ Passes over a block's CRC.

public
: sd-read ( addr ud -- )  \ Reads the 512 bytes of block ud.
   17 sd-block  sd-reply $FE <> -269 ?sd  dup (sd-in) 256 + (sd-in)  sd-crc  0 sd-select ;
: sd-write ( addr ud -- )  \ Writes the 512 bytes of block ud.
   24 sd-block  $FF sd! $FE sd!  dup (sd-out) 256 + (sd-out)  sd-crc
   sd-reply $1F and 5 <> -271 ?sd  begin sd@ $FF = until  0 sd-select ;
