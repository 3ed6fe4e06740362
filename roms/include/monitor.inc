; The firmware's entry points. docs/firmware.md gives the inputs and outputs of each.

; 80-column firmware
C3INIT          = $C300
C3KEYIN         = $C305
C3COUT1         = $C307
PASCALTABLE     = $C30D         ; the low bytes of INIT, READ, WRITE and STATUS
AUXMOVE         = $C311
XFER            = $C314

; BASIC
BASIC           = $E000
BASIC2          = $E003

; Lo-res graphics
PLOT            = $F800
PLOT1           = $F80E
HLINE           = $F819
VLINE           = $F828
CLRSCR          = $F832
CLRTOP          = $F836
CLRSC2          = $F838
CLRSC3          = $F83C
GBASCALC        = $F847
NXTCOL          = $F85F
SETCOL          = $F864
SCRN            = $F871
SCRN2           = $F879
HIGHHALF        = $F87B         ; not documented, but called; the name is ours

; Disassembly and printing
INSDS1          = $F882
INSDS2          = $F88E
INSTDSP         = $F8D0
PRNTYX          = $F940
PRNTAX          = $F941
PRNTX           = $F944
PRBLNK          = $F948
PRBL2           = $F94A
PRBL3           = $F94C
PCADJ           = $F953
PCADJ2          = $F954
PCADJ3          = $F956

; Interrupts and Reset
OLDIRQ          = $FA40
BREAK           = $FA4C
OLDBRK          = $FA59
RESET           = $FA62
PWRUP           = $FAA6
SLOOP           = $FABA         ; a card with nothing to boot jumps here, to try the next slot down
REGDSP          = $FAD7
RGDSP1          = $FADA
TITLE           = $FB09

; Paddles and the display
PREAD           = $FB1E
PREAD4          = $FB21
INIT            = $FB2F
SETTXT          = $FB39
SETGR           = $FB40
SETWND          = $FB4B
TABV            = $FB5B
APPLEII         = $FB60
SETPWRC         = $FB6F
VIDWAIT         = $FB78
KBDWAIT         = $FB88
VERSION         = $FBB3
ZIDBYTE2        = $FBBF
ZIDBYTE         = $FBC0
BASCALC         = $FBC1
BELLIF          = $FBD9
BELL1           = $FBDD
BELL1_2         = $FBE2
BELL2           = $FBE4
STORADV         = $FBF0
ADVANCE         = $FBF4
VIDOUT          = $FBFD
BS              = $FC10
UP              = $FC1A
VTAB            = $FC22
VTABZ           = $FC24
ESC1            = $FC2C
CLREOP          = $FC42
HOME            = $FC58
CR              = $FC62
LF              = $FC66
SCROLL          = $FC70
CLREOL          = $FC9C
CLREOLZ         = $FC9E
WAIT            = $FCA8
NXTA4           = $FCB4
NXTA1           = $FCBA
HEADR           = $FCC9

; Input
RDKEY           = $FD0C
FD10            = $FD10
RDKEY1          = $FD18
KEYIN           = $FD1B
RDCHAR          = $FD35
CANCEL          = $FD62
GETLNZ          = $FD67
GETLN           = $FD6A
GETLN0          = $FD6C
GETLN1          = $FD6F
NXTCHAR         = $FD75
ADDINP          = $FD84

; Output
CROUT1          = $FD8B
CROUT           = $FD8E
PRA1            = $FD92
PRYX2           = $FD96
XAM8            = $FDA3
XAM             = $FDB3
PRBYTE          = $FDDA
PRHEX           = $FDE3
PRHEXZ          = $FDE5
COUT            = $FDED
COUT1           = $FDF0
COUTZ           = $FDF6

; The Monitor's commands
IDROUTINE       = $FE1F
MOVE            = $FE2C
VERIFY          = $FE36
LIST            = $FE5E
LIST2           = $FE63
A1PC            = $FE75
SETINV          = $FE80
SETNORM         = $FE84
SETIFLG         = $FE86
SETKBD          = $FE89
INPORT          = $FE8B
INPRT           = $FE8D
SETVID          = $FE93
OUTPORT         = $FE95
OUTPRT          = $FE97
GO              = $FEB6
WRITE           = $FECD
READ            = $FEFD
PRERR           = $FF2D
BELL            = $FF3A
RESTORE         = $FF3F
SAVE            = $FF4A
SAV1            = $FF4C
IORTS           = $FF58
OLDRST          = $FF59
MON             = $FF65
MONZ            = $FF69
MONZ2           = $FF6C
MONZ4           = $FF70
NXTITM          = $FF73
DIG             = $FF8A
GETNUM          = $FFA7
NXTCHR          = $FFAD
TOSUB           = $FFBE
ZMODE           = $FFC7
