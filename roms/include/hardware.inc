; The Enhanced //e's soft switches. A name ending in ON or OFF is written to; one starting with RD is
; read, and gives the switch's state in bit 7.

; Keyboard
KBD             = $C000         ; read: the last key, with bit 7 set until the strobe is cleared
KBDSTRB         = $C010         ; clears the strobe; read: bit 7 is set while any key is down

; Memory
STORE80OFF      = $C000
STORE80ON       = $C001         ; PAGE2 then picks the bank of the display pages, not the page shown
RAMRDOFF        = $C002
RAMRDON         = $C003         ; read $0200-$BFFF from auxiliary memory
RAMWRTOFF       = $C004
RAMWRTON        = $C005         ; write $0200-$BFFF to auxiliary memory
INTCXROMOFF     = $C006
INTCXROMON      = $C007         ; $C100-$CFFF is the built-in ROM, not the cards'
ALTZPOFF        = $C008
ALTZPON         = $C009         ; auxiliary zero page, stack and language card
SLOTC3ROMOFF    = $C00A
SLOTC3ROMON     = $C00B         ; $C300 is the card in slot 3, not the 80-column firmware
CLRROM          = $CFFF         ; any access releases $C800-$CFFF

; Display
COL80OFF        = $C00C
COL80ON         = $C00D
ALTCHARSETOFF   = $C00E
ALTCHARSETON    = $C00F         ; MouseText and inverse lower case, in place of flashing
TEXTOFF         = $C050         ; $C050-$C05F also answer to a read
TEXTON          = $C051
MIXEDOFF        = $C052
MIXEDON         = $C053
PAGE2OFF        = $C054
PAGE2ON         = $C055
HIRESOFF        = $C056
HIRESON         = $C057

; States
RDLCBANK2       = $C011
RDLCRAM         = $C012
RDRAMRD         = $C013
RDRAMWRT        = $C014
RDINTCXROM      = $C015
RDALTZP         = $C016
RDSLOTC3ROM     = $C017
RDSTORE80       = $C018
RDVBLBAR        = $C019         ; bit 7 is clear during vertical blank
RDTEXT          = $C01A
RDMIXED         = $C01B
RDPAGE2         = $C01C
RDHIRES         = $C01D
RDALTCHARSET    = $C01E
RDCOL80         = $C01F

; Speaker and game port
SPEAKER         = $C030         ; each access moves the cone
AN0OFF          = $C058
AN0ON           = $C059
AN1OFF          = $C05A
AN1ON           = $C05B
AN2OFF          = $C05C
AN2ON           = $C05D
AN3OFF          = $C05E         ; with 80 columns on, this gives the double graphics modes
AN3ON           = $C05F
BUTTON0         = $C061         ; bit 7; also the Open Apple key
BUTTON1         = $C062         ; also the Solid Apple key
BUTTON2         = $C063
PADDLE0         = $C064         ; to $C067: bit 7 is set while the paddle's timer runs
PTRIG           = $C070         ; starts all four timers

; Language card. Read these; it takes two reads to allow writing.
LCBANK2_RAM     = $C080         ; read RAM
LCBANK2_ROM_WR  = $C081         ; read ROM, write RAM
LCBANK2_ROM     = $C082         ; read ROM
LCBANK2_RAM_WR  = $C083         ; read and write RAM
LCBANK1_RAM     = $C088
LCBANK1_ROM_WR  = $C089
LCBANK1_ROM     = $C08A
LCBANK1_RAM_WR  = $C08B
