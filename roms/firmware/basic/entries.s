; The routine behind each documented address in basic.inc. pack.ts reads this list too.

; The routine itself is at the address if it fits there, and otherwise a jump to it.
.macro entry name, routine
.ident(.concat("ROUTINE_", .string(name))) = routine
.endmacro

; The address is too close to the next for a jump, or holds data.
.macro fixed name, routine
        .assert routine = name, error, "A routine has left its fixed address: run pack.ts"
.endmacro

; The address must hold a jump: programs know Applesoft by the JMP at $E000.
.macro vector name, routine
        entry name, routine
.endmacro

; Tables
        fixed TOKENNAMES, Keywords
        fixed ERRORNAMES, ErrorMessages

; The prompt and the program
        vector BASIC, ColdStart
        vector BASIC2, Prompt
        fixed CHRGETROM, ChrgetImage
        entry COLDST, ColdStart
        entry RESTART, Prompt
        entry RESTART1, PromptHere
        entry LINKSET, Relink
        fixed INLIN, ReadLine
        fixed INLIN2, ReadPrompted
        entry GDBUFS, FinishLine
        entry INCHR, ReadKey
        entry PARSE, Tokenise
        entry RUNPROG, RunProgram
        entry FNDLIN, FindLine
        entry SCRTCH, EraseProgram
        entry SETPTRS, Rewind
        entry CLEARC, ClearVariables
        entry STKINI, ResetStack
        entry STXTPT, ToProgramStart
        entry LISTPROG, DoList
        entry LINGET, GetLineNumber

; Running
        fixed NEWSTT, NextStatement
        fixed NEWSTT1, NextUnchecked
        fixed TRACED, Traced
        fixed EXECLOOP, ExecuteAndGoOn
        fixed EXECUTE, Execute
        entry RESTOR, DoRestore
        entry ISCNTC, CheckBreak
        entry ERRSTOP, TrapOrStop
        entry CONT, DoCont
        entry RUN, DoRun
        entry GOTO, DoGoto
        entry GOTOLIN, GotoLine
        entry DATA, DoData
        entry ADDON, AddToText
        entry DATAN, FindStatementEnd
        entry REMN, FindLineEnd
        entry CALLFAC, CallAddress

; Errors and memory
        entry BLTU, MoveBlockUp
        entry BLTU2, MoveBytesUp
        entry GETSTK, CheckStack
        entry REASON, NeedRoom
        fixed MEMERR, OutOfMemory
        fixed ERROR, Fail
        fixed TMERR, Mismatch
        fixed SYNERR, SyntaxError
        entry IQERR, BadQuantity
        entry ERRDIR, NeedProgram
        entry OVERR, Overflow
        entry HANDLERR, Trap
        entry RESUME, DoResume
        entry ERRFIX, RepairStack

; Output
        entry CRDO, NewLine
        entry STROUT, PrintText
        entry STRPRT, PrintString
        fixed OUTSPC, PrintBlank
        fixed OUTQST, PrintQuestion
        fixed OUTDO, PrintCharacter
        entry INLINE, PrintInLine
        entry LINPRT, PrintUnsigned
        entry PRNTFAC, PrintNumber
        entry NORMAL, DoNormal

; Expressions and arguments
        fixed FRMNUM, GetNumber
        fixed CHKNUM, CheckNumber
        fixed CHKSTR, NeedString
        fixed CHKVAL, NeedType
        fixed FRMEVL, AnyExpression
        entry SIGNCMP, CompareSigns
        entry STRTXT, QuotedString
        entry PARCHK, Parenthesised
        fixed CHKCLS, ExpectClose
        fixed CHKOPN, ExpectOpen
        fixed CHKCOM, ExpectComma
        fixed SYNCHR, Expect
        entry ISLETC, IsLetter
        entry AYPOSINT, ToNatural
        entry AYINT, ToInteger
        fixed GTBYTC, NextByte
        fixed GETBYT, GetByte
        fixed CONINT, ToByte
        fixed CONINT1, TakeByte
        entry GETNUMS, GetAddressAndByte
        entry COMBYTE, GetCommaByte
        entry GETADR, ToAddress

; Variables and strings
        entry LET, DoLet
        entry PUTINT, StoreInteger
        entry PUTSTR, StoreString
        entry GETINT, LoadInteger
        entry PTRGET, GetVariable
        entry GETARYPT, GetArray
        entry STRINI, NewString
        entry STRSPA, NewString
        entry STRLIT, Literal
        entry STRLT2, Delimited
        entry PUTNEW, PushTemporary
        entry GETSPA, Allocate
        entry GARBAG, Collect
        entry MOVSTR, Append
        entry FRESTR, TakeString
        entry FREFAC, ReleaseValue
        entry FRETMP, Release
        entry FRETMS, PopTemporary

; Floating point
        entry GIVAYF, FloatInteger
        entry SNGFLT, FloatByte
        entry FADDH, AddHalf
        entry FSUB, SubtractMemory
        entry FSUBT, Subtract
        entry FADD, AddMemory
        entry FADDT, Add
        entry NORMFAC, Normalise
        entry ZEROFAC, LoadZero
        entry LOG, Log
        entry FMULT, MultiplyMemory
        entry FMULTT, Multiply
        entry FMULTT1, Multiply
        entry CONUPK, LoadArg
        entry MUL10, TimesTen
        entry DIV10, DivideByTen
        fixed FDIV, DivideMemory
        fixed FDIVT, DivideEntry
        fixed FDIVT1, DivideTested
        entry MOVFM, LoadFac
        fixed MOV2F, StoreTemp2
        fixed MOV1F, StoreTemp1
        fixed MOVML, StoreLow
        fixed SETFOR, StoreReal
        fixed MOVMF, StoreFac
        entry MOVFA, ArgToFac
        entry MOVAF, FacToArg
        entry RNDB, Round
        entry SIGN, Sign
        entry SGN, Sgn
        entry FLOAT, FloatSigned
        entry FLOAT2, FloatScaled
        entry ABS, Abs
        entry FCOMP, Compare
        entry QINT, Fix
        entry INT, Int
        entry FIN, ParseNumber
        fixed FOUT, FormatNumber
        fixed FOUT1, FormatAt
        entry SQR, Sqr
        entry FPWRT, Power
        entry NEGOP, Negate
        entry EXP, Exp
        entry RND, Rnd
        entry COS, Cos
        entry SIN, Sin
        entry TAN, Tan
        entry ATN, Atn

; Constants
        fixed CONONE, One
        fixed CONLN2, LogOfTwo
        fixed CONTEN, Ten
        fixed CONHALF, Half
        fixed CONHALFPI, HalfPi
        fixed CONTWOPI, TwoPi
        fixed CONQUARTER, Quarter

; Hi-res graphics
        entry HGR2, DoHgr2
        entry HGR, DoHgr
        fixed HCLR, ClearPage
        fixed BKGND0, FillWith
        fixed BKGND, FillPage
        entry HPOSN, SetPoint
        entry HPLOT0, PlotPoint
        entry DECRX, StepLeft
        entry INCRX, StepRight
        entry DECRY, StepUp
        entry INCRY, StepDown
        entry HGLIN, DrawLine
        entry HFIND, FindPoint
        entry DRAW0, DrawShapeAt
        entry DRAW1, DrawShape
        entry XDRAW0, InvertShapeAt
        entry XDRAW1, InvertShape
        entry HFNS, GetPoint
        entry SETHCOL, SetHiresColour
