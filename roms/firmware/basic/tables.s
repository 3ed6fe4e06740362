; The language's vocabulary: its keywords, what each one runs, and the error messages.

; One address for each token from TOKEN_FIRST.
.macro pieceStatements
Statements:
        .addr DoEnd, DoFor, DoNext, DoData, DoInput, DoDel, DoDim, DoRead
        .addr DoGr, SETTXT, DoPr, DoIn, DoCall, DoPlot, DoHlin, DoVlin
        .addr DoHgr2, DoHgr, DoHcolor, DoHplot, DoDraw, DoXdraw, DoHtab, HOME
        .addr DoRot, DoScale, NoTape, DoTrace, DoNotrace, DoNormal, DoInverse, DoFlash
        .addr DoColor, DoPop, DoVtab, DoHimem, DoLomem, DoOnerr, DoResume, NoTape
        .addr NoTape, DoSpeed, DoLet, DoGoto, DoRun, DoIf, DoRestore, AMPERV
        .addr DoGosub, DoReturn, DoRem, DoStop, DoOn, DoWait, NoTape, NoTape
        .addr DoDef, DoPoke, DoPrint, DoCont, DoList, DoClear, DoGet, DoNew
.endmacro

; One address for each token from TOKEN_SGN.
.macro pieceFunctions
Functions:
        .addr Sgn, Int, Abs, Usr, Fre, Scrn, Pdl, Pos, Sqr, Rnd, Log, Exp, Cos
        .addr Sin, Tan, Atn, Peek, Len, Str, Val, Asc, Chr, LeftPart, RightPart, MidPart
.endmacro

.macro keywords k1, k2, k3, k4, k5, k6, k7, k8
        .ifnblank k1
        endMarked k1
        keywords k2, k3, k4, k5, k6, k7, k8
        .endif
.endmacro

; In the order of their tokens, eight to a row. Programs read this table.
.macro pieceKeywords
Keywords:
        keywords "END", "FOR", "NEXT", "DATA", "INPUT", "DEL", "DIM", "READ"
        keywords "GR", "TEXT", "PR#", "IN#", "CALL", "PLOT", "HLIN", "VLIN"
        keywords "HGR2", "HGR", "HCOLOR=", "HPLOT", "DRAW", "XDRAW", "HTAB", "HOME"
        keywords "ROT=", "SCALE=", "SHLOAD", "TRACE", "NOTRACE", "NORMAL", "INVERSE", "FLASH"
        keywords "COLOR=", "POP", "VTAB", "HIMEM:", "LOMEM:", "ONERR", "RESUME", "RECALL"
        keywords "STORE", "SPEED=", "LET", "GOTO", "RUN", "IF", "RESTORE", "&"
        keywords "GOSUB", "RETURN", "REM", "STOP", "ON", "WAIT", "LOAD", "SAVE"
        keywords "DEF", "POKE", "PRINT", "CONT", "LIST", "CLEAR", "GET", "NEW"
        keywords "TAB(", "TO", "FN", "SPC(", "THEN", "AT", "NOT", "STEP"
        keywords "+", "-", "*", "/", "^", "AND", "OR", ">"
        keywords "=", "<", "SGN", "INT", "ABS", "USR", "FRE", "SCRN("
        keywords "PDL", "POS", "SQR", "RND", "LOG", "EXP", "COS", "SIN"
        keywords "TAN", "ATN", "PEEK", "LEN", "STR$", "VAL", "ASC", "CHR$"
        keywords "LEFT$", "RIGHT$", "MID$"
        .byte 0
.endmacro

.macro errorMessage name, text
name = * - ErrorMessages
        endMarked text
.endmacro

; An error's code is its message's offset here, and programs rely on that.
.macro pieceErrorMessages
ErrorMessages:
        errorMessage ERROR_NO_FOR, "NEXT WITHOUT FOR"
        errorMessage ERROR_SYNTAX, "SYNTAX"
        errorMessage ERROR_NO_GOSUB, "RETURN WITHOUT GOSUB"
        errorMessage ERROR_NO_DATA, "OUT OF DATA"
        errorMessage ERROR_QUANTITY, "ILLEGAL QUANTITY"
        errorMessage ERROR_OVERFLOW, "OVERFLOW"
        errorMessage ERROR_MEMORY, "OUT OF MEMORY"
        errorMessage ERROR_NO_LINE, "UNDEF'D STATEMENT"
        errorMessage ERROR_SUBSCRIPT, "BAD SUBSCRIPT"
        errorMessage ERROR_REDIM, "REDIM'D ARRAY"
        errorMessage ERROR_DIVISION, "DIVISION BY ZERO"
        errorMessage ERROR_DIRECT, "ILLEGAL DIRECT"
        errorMessage ERROR_TYPE, "TYPE MISMATCH"
        errorMessage ERROR_TOO_LONG, "STRING TOO LONG"
        errorMessage ERROR_COMPLEX, "FORMULA TOO COMPLEX"
        errorMessage ERROR_CONTINUE, "CAN'T CONTINUE"
        errorMessage ERROR_NO_FUNCTION, "UNDEF'D FUNCTION"
        errorMessage ERROR_NO_TAPE, "NO TAPE"
.endmacro
