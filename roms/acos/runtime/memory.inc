; The runtime's RAM. All of it starts as zeros.

.macro var name, size
name = nextFree
nextFree .set nextFree + size
.endmacro

CALLER          = $01FE         ; the last byte of the compiled code's JSR, or of what follows it inline
lineBuffer      = $0200
userRam         = $0300         ; RAM and RAM2
idleMinutes     = $0801         ; these two are where GBBS Pro's segments look for them
filterPage      = $0805
wordFilter      = $0900
editorBuffer    = $1000
EDITOR_SIZE     = $1000
variablesEnd    = $AD00         ; below it: numbers that are not in zero page, pages for strings, the heap
dosBuffers      = $AF00         ; 1K each: the three file handles, then the message base
fastVariables   = $80           ; to $FF
STRING_COUNT    = 128
GOSUB_DEPTH     = 16
FOR_DEPTH       = 8
FOR_FRAME       = 9
VIEW_DEPTH      = 8
CACHE_SIZE      = 80
TYPE_AHEAD      = 128
TEMPORARY_COUNT = 6

nextFree .set $00
var str, 2
var strLength, 1
var other, 2                    ; the second string of two
var otherLength, 1
var ptr, 2
var dest, 2
var text, 2                     ; printText's own
var operand, 2
var acc, 2
var rest, 2
var sign, 1
var count, 1
var arg1, 2
var arg2, 2
var arg3, 2
var inChannel, 1                ; both doubled, and 0 between statements
var outChannel, 1
var seed, 2
        .assert nextFree <= WNDLFT, error, "Zero page runs into the firmware's"

nextFree .set $50
var flagBase, 2
var nibbleBase, 2
var byteBase, 2
var whenBase, 2
var forVariable, 2              ; the innermost loop: FOR_FRAME bytes
var forLimit, 2
var forStep, 2
var forBody, 2
var forSegment, 1
var forFast, 1                  ; the variable's address, if it is in zero page and steps by 1 in this segment
var heapTop, 2
var editEnd, 2                  ; the editor's closing NUL
var editAt, 2
var editRead, 2
var lineLength, 1
var cursor, 1
var first, 2                    ; a range of the editor's lines
var last, 2
var temporaries, 2 * TEMPORARY_COUNT
        .assert nextFree <= fastVariables, error, "Zero page runs into the variables"

nextFree .set $0808
var segment, 1                  ; $FF if a load has failed
var gosubCount, 1
var gosubTop, 1
var forCount, 1
var viewCount, 1
var views, 3 * VIEW_DEPTH
var digits, 18
var resultPage, 1
var errorTrap, 2                ; 0 if not armed
var carrierTrap, 2
var errorNumber, 1
var errorLine, 2
var resumeAt, 2
var resumeSegment, 1
var dosError, 1

var lastBlank, 1
var frames, 1
var countdown, 1                ; seconds
var secondPassed, 1
var elapsed, 2
var timeLimit, 2
var idle, 2
var counted, 2                  ; seconds seen since the clock's minute changed
var lastMinute, 1
var minuteSeen, 1

var aheadFirst, 1
var aheadCount, 1
var lastKey, 1
var urge, 1
var listening, 1                ; bit 7: keys are input, and do not interrupt
var muted, 1                    ; 1 until the line's end, then $80
var paused, 1
var interruptKeys, 16           ; a bit each
var standardKeys, 1             ; 1 for the stop key, 2 for the next key too
var stopPressed, 1
var nextPressed, 1
var echoMask, 1
var inputMode, 1
var chatWanted, 1
var unseen, 1                   ; the screen has changed since the last key
var underCursor, 1
var statusAt, 1
var statusNote, 1
var printerReady, 1
var memoryMark, 1
var copyLines, 2
var copyEnded, 1

var remote, 1                   ; $FF from a call's start until the hang-up
var lost, 1                     ; bit 7: its carrier has gone
var evicted, 1                  ; bit 7: the sysop has pressed Control-L
var portReady, 1
var isBoard, 1                  ; bit 7: the program has waited for a call
var nulls, 1
var isSysop, 1

var drive, 1
var driveDigits, 2
var fileName, 16
var fileState, 3                ; FileState, for each handle
var fileRef, 3
var fileNext, 3                 ; offsets in fileCache
var fileLimit, 3
var fileDirty, 3
var fileUsed, 3                 ; read, written or positioned since OPEN

var baseRef, 1                  ; 0 if no base is ready
var baseName, 2                 ; a hash of its path
var baseHeader, 8
var slot, 2
var slotEntry, 4
var block, 2
var bitmapByte, 1
var reader, 5                   ; block, character, blocks passed
var rewindPoint, 5
var readLoaded, 1
var writeSlot, 2
var writeBlock, 2               ; 0 until the message's end has been found
var writeAt, 1
var writeDirty, 1

var editWidth, 1
var backspaceMode, 1
var editorMode, 1
var showsPrompt, 1
var wrapping, 1
var spareLength, 1
var packetNumber, 1
var usesCrc, 1
var tries, 1
        .assert nextFree <= wordFilter, error, "The variables run into the word filter"

nextFree .set $0A00
var stringLow, STRING_COUNT
var stringHigh, STRING_COUNT
var stringLength, STRING_COUNT
var stringRoom, STRING_COUNT    ; 0 if it has no block in the heap: then a length means that SET has bound it
var fileCache, 3 * CACHE_SIZE
var readBuffer, 128
var writeBuffer, 128
var typeAhead, TYPE_AHEAD
var memoryFile, 128
var statusText, 160
var gosubLow, GOSUB_DEPTH
var gosubHigh, GOSUB_DEPTH
var gosubSegment, GOSUB_DEPTH
        .assert nextFree <= editorBuffer, error, "The buffers run into the editor's"

nextFree .set variablesEnd
var scratch, 256
var path, 88
var otherPath, 88
var forFrames, FOR_DEPTH * FOR_FRAME
        .assert nextFree <= dosBuffers, error, "The buffers run into ProDOS's"
