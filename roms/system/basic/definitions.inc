; Memory, ProDOS's numbers, and macros.

RESIDENT        = $AD00         ; also HIMEM. prompt.s says why it must be this page
Block           = $B700         ; a block of a directory, or a part of a program that is being checked
Path            = $B900         ; these three are counted full paths. The root is empty
Directory       = $B980
Spare           = $BA00
FILE_BUFFER     = $BB00
PATH_LIMIT      = 64
PATH_ROOM       = $7F

; BASIC's scratch, which is free at its prompt
Pointer         = INDEX
Text            = DEST
Number          = FAC           ; three bytes

WARM_VECTOR     = $03D0         ; 3D0G leaves the Monitor, as under Apple's systems
POWER_UP_KEY    = $A5
OPCODE_JMP      = $4C
OPCODE_LDA      = $AD
HIGH            = $80
QUOTE           = $22
RETURN          = $0D
BASIC_PROMPT    = ']' | HIGH

MLI             = $BF00
QUIT_CALL       = $65
CREATE_CALL     = $C0
DESTROY_CALL    = $C1
RENAME_CALL     = $C2
SET_INFO_CALL   = $C3
GET_INFO_CALL   = $C4
ON_LINE_CALL    = $C5
GET_PREFIX_CALL = $C7
OPEN_CALL       = $C8
READ_CALL       = $CA
WRITE_CALL      = $CB
CLOSE_CALL      = $CC
SET_MARK_CALL   = $CE
GET_EOF_CALL    = $D1

TYPE_DIRECTORY  = $0F
TYPE_BASIC      = $FC
MAY_CHANGE      = %11000010     ; the access bits for destroying, renaming and writing
FULL_ACCESS     = MAY_CHANGE | 1

; Calls ProDOS. Out: carry set and A = the code, for an error. Keeps X, Y.
.macro try call, parameters
        jsr MLI
        .byte call
        .addr parameters
.endmacro

; The same, but an error ends the command.
.macro must call, parameters
        try call, parameters
        jsr FailIfCarry
.endmacro

.macro fail code
        lda #code
        jmp Fail
.endmacro

; Prints a text, and a Return if a second argument says RETURN. Changes A.
.macro say text, ending
        jsr PrintInline
        .byte text
        .ifnblank ending
        .byte ending
        .endif
        .byte 0
.endmacro

; Changes A.
.macro setWord destination, value
        lda #<(value)
        sta destination
        lda #>(value)
        sta destination + 1
.endmacro

; Changes A.
.macro copyWord source, destination
        lda source
        sta destination
        lda source + 1
        sta destination + 1
.endmacro

; Copies a counted path. Changes A, X. It holds an unnamed label.
.macro copyPath source, destination
        ldx source
:       lda source,x
        sta destination,x
        dex
        bpl :-
.endmacro
