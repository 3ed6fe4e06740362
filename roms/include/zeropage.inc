; The RAM that the firmware shares with programs, under its documented names.

; Zero page
LOC0            = $00           ; with LOC1, the address of the card being booted
LOC1            = $01
WNDLFT          = $20           ; the text window: left column,
WNDWDTH         = $21           ; width,
WNDTOP          = $22           ; top row,
WNDBTM          = $23           ; and the row below the last
CH              = $24           ; the cursor's column, counted from WNDLFT
CV              = $25           ; the cursor's row, counted from the top of the screen
GBASL           = $26           ; the address of a lo-res row
GBASH           = $27
BASL            = $28           ; the address of the cursor's row
BASH            = $29
BAS2L           = $2A           ; a second row's address, while scrolling
BAS2H           = $2B
H2              = $2C           ; HLINE's last column
V2              = $2D           ; VLINE's last row
MASK            = $2E           ; the half of a byte that PLOT changes
FORMAT          = $2E           ; the addressing mode that INSDS2 found
LENGTH          = $2F           ; an instruction's length, less one
COLOR           = $30           ; the lo-res colour, in both halves
MODE            = $31           ; what the Monitor will do with the next number
INVFLG          = $32           ; $FF normal, $7F flashing, $3F inverse
PROMPT          = $33           ; GETLN's prompt
YSAV            = $34           ; the Monitor's place in the command line
YSAV1           = $35           ; Y, during COUT1
CSWL            = $36           ; the output hook
CSWH            = $37
KSWL            = $38           ; the input hook
KSWH            = $39
PCL             = $3A           ; the program counter for GO, LIST and BRK
PCH             = $3B
A1L             = $3C           ; the start of a range
A1H             = $3D
A2L             = $3E           ; the end of a range, and GETNUM's result
A2H             = $3F
A3L             = $40           ; where the Monitor stores next
A3H             = $41
A4L             = $42           ; a destination
A4H             = $43
A5L             = $44
MACSTAT         = $44           ; the memory state at a BRK
ACC             = $45           ; the saved registers: A,
XREG            = $46
YREG            = $47
STATUS          = $48           ; P,
SPNT            = $49           ; and S
RNDL            = $4E           ; counts while waiting for a key
RNDH            = $4F

STACK           = $0100
IN              = $0200         ; GETLN's buffer

; Page 3 vectors
XFERADR         = $03ED         ; where XFER goes
BRKV            = $03F0         ; the address of the BRK handler
SOFTEV          = $03F2         ; the address that Reset goes to,
PWREDUP         = $03F4         ; if this byte is its high byte EOR $A5
AMPERV          = $03F5         ; a jump, for BASIC's &
USRADR          = $03F8         ; a jump, for the Monitor's Control-Y
NMI             = $03FB         ; a jump, for a non-maskable interrupt
IRQLOC          = $03FE         ; the address of the interrupt handler

TEXTPAGE1       = $0400

; Screen holes. Those ending in B belong to slot 3, the 80-column firmware.
OLDCH           = $047B         ; CH as the firmware last left it
VMODE           = $04FB         ; the firmware's mode bits
OURCH           = $057B         ; the cursor's column in 80 columns
OURCV           = $05FB         ; the cursor's row
CHAR            = $067B         ; the character being read or written
XCOORD          = $06FB         ; the column of a Pascal GOTOXY that is under way
OLDBASL         = $077B         ; BASL and BASH between Pascal calls
OLDBASH         = $07FB
MSLOT           = $07F8         ; $Cn of the card that owns $C800-$CFFF
