; Where the system keeps things. docs/system.md has the map.

; Zero page. $3C-$4F is left to disk drivers and to the user's machine code.
N               = $00           ; eight bytes of scratch
SaveX           = $08
Next            = $0A           ; the inner interpreter, which is copied here so that it can change itself
Fetch           = Next + 4
Ip              = Fetch + 1     ; the address of the last byte of Forth that was read
Dispatch        = Fetch + 6
Tick            = $20           ; calls and loops until the next look at the keyboard
Events          = $21
Running         = $22           ; the task's number
Patience        = $23           ; looks for which a Control-C has been waiting for another task
Column          = $24
Row             = $25
RowStart        = $26
CursorShown     = $28
KeysIn          = $29           ; counts of the bytes put in each ring, and taken from it
KeysOut         = $2A
SerialIn        = $2B
SerialOut       = $2C
SerialHeld      = $2D           ; the other end has sent XOFF
SerialStatus    = $2E           ; as the last interrupt found it
Breaking        = $2F           ; the terminals on which Control-C interrupts, as their KEY events
LastBlank       = $30
Ink             = $31           ; the hi-res colour's dots in even and odd bytes
LeftMask        = $33
RightMask       = $34
SerialFull      = $35           ; the other end has been asked to stop
ZERO_PAGE_END   = $36

; The data stack's low and high bytes. Each has eight spare bytes at both ends.
LO              = $58
HI              = $B0
EMPTY           = 72            ; X when the stack is empty
CANARY          = $A5           ; lies just under the stack, so that writing there shows

STACK           = $0100
STACK_MARGIN    = 24            ; kept for interrupts, ProDOS and the words that run between checks
Scratch         = $0200         ; a page that no task relies on over a pause
Parameters      = $03B0         ; for ProDOS
Stubs           = $03C4         ; code that runs with the ROM switched in

; What each task has for itself. A task switch exchanges all that lies below Arena's value.
TaskArea        = $0800
SavedS          = TaskArea
SavedX          = TaskArea + 1
SavedIp         = TaskArea + 2
Handler         = TaskArea + 4  ; the return stack pointer at the innermost CATCH, or 0
Program         = TaskArea + 6  ; the word that takes over after a THROW that nothing catches
Signals         = TaskArea + 8  ; the events that interrupt this task
Terminal        = TaskArea + 10 ; its terminal's KEY event
Arena           = TaskArea + 12 ; the first free byte above ARENA_START
State           = TaskArea + 14
Base            = TaskArea + 16
Current         = TaskArea + 18
Order           = TaskArea + 20 ; a count, then a byte for each word list, first searched last
ORDER_LIMIT     = 11
Culprit         = Order + 1 + ORDER_LIMIT ; the string that an error will be blamed on
ToIn            = Culprit + 4
Source          = ToIn + 2      ; length, then address
USER_START      = Source + 4    ; the rest is given out in Forth
ARENA_START     = TaskArea + $F0
ARENA_END       = $0D00

; The system's Forth fills these three regions in turn. The user's follows on in the last.
CARD_START      = $D000
CARD_END        = $FD00
LOW_START       = ARENA_END
LOW_END         = $2000
HIGH_START      = $4000
HIGH_END        = $BD80         ; WORD and PAD use the bytes from here to ProDOS's page

HISTORY_START   = CARD_END      ; not loaded, so it outlives other programs
HISTORY_END     = $FFF9
Displaced       = HISTORY_END   ; not 0 if the last SYS program replaced any of the user's words or tasks
MLI             = $BF00

; Auxiliary memory: the tasks that are not running, and the names, which grow downwards.
NAMES_FLOOR     = $5500
Buckets         = $BF00         ; the newest name for each of 128 hashes

; A name's fields
NAME_LINK       = 0
NAME_XT         = 2
NAME_FLAGS      = 4
NAME_LIST       = 5
NAME_LENGTH     = 6
NAME_TEXT       = 7
NAME_LIMIT      = 64

IMMEDIATE       = $80
HIDDEN          = $40
COMPILE_ONLY    = $20
ALIAS           = $10           ; the name owns no code
INPUTS          = $07           ; the cells that the word needs, from its stack comment

; Word lists
FORTH_LIST      = 1
SYSTEM_LIST     = 2
COMMAND_LIST    = 3
ASSEMBLER_LIST  = 4
MESSAGE_LIST    = 5
FILE_LIST       = 6
SUBSTITUTE_LIST = 7
QUERY_LIST      = 8

; Events
CONSOLE_KEY     = $01
SERIAL_KEY      = $02
CONSOLE_BREAK   = CONSOLE_KEY << 2
SERIAL_BREAK    = SERIAL_KEY << 2
HANG_UP         = $10
CARRIER         = $20
ALWAYS          = $80

TASKS           = 6
TOKEN_LIMIT     = 128
CONTROL_C       = 3

; THROW codes
STACK_OVERFLOW  = -3
STACK_UNDERFLOW = -4
RETURN_OVERFLOW = -5
DICTIONARY_FULL = -8
BAD_ADDRESS     = -9
DIVISION_BY_0   = -10
OUT_OF_RANGE    = -11
NAME_TOO_LONG   = -19
HUNG_UP         = -255
INTERRUPTED     = -28
