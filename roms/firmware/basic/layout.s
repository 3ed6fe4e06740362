; Written by pack.ts. 65 bytes are free.

        place $D000, pieceVisitAll
        place $D05C, pieceDoDel
        place $D09B, pieceSweepStrings
        place $D0D0, pieceKeywords
        place $D260, pieceErrorMessages
        place $D357, pieceTakeOperator
        place $D381, pieceOpenGap
        place $D39A, pieceMoveBytesUp
        place $D3CE, pieceErrorWord
        stub GETSTK
        place $D3D9, pieceBindings
        place $D3E3, pieceNeedRoom
        place $D3FE, pieceSurvey
        place $D410, pieceOutOfMemory
        place $D41C, piecePromptAndRead
        place $D43C, piecePrompt
        place $D459, pieceSeries
        place $D483, pieceVisitOne
        place $D4AC, pieceStoreLine
        place $D51F, pieceDoRot
        place $D525, pieceDoScale
        place $D52C, pieceReadLine
        place $D531, pieceDoTrace
        stub GDBUFS
        place $D53C, pieceDoDim
        place $D553, pieceReadKey
        stub PARSE
        place $D55C, pieceToTurns
        place $D566, pieceRunProgram
        place $D56E, pieceNineDigits
        place $D5CB, pieceScrub
        place $D61A, pieceFindLine
        place $D63E, pieceAddSigned
        stub SCRTCH
        place $D64E, piecePushPlace
        place $D65F, pieceStr
        stub SETPTRS
        stub CLEARC
        place $D66F, pieceExchange
        stub STKINI
        place $D686, pieceBelowCeiling
        stub STXTPT
        place $D69A, piecePassIf
        place $D6A5, pieceDoList
        place $D6FF, pieceOffsetToAddress
        place $D764, pieceDoRead
        place $D79C, pieceVariableValue
        place $D7D2, pieceNextStatement
        place $D83A, pieceDoVtab
        place $D849, pieceDoRestore
        stub ISCNTC
        place $D85B, pieceDoSpeed
        stub ERRSTOP
        place $D868, pieceStepUp
        place $D898, pieceDoCont
        place $D8B4, pieceTan
        place $D8E3, pieceCompareStrings
        place $D912, pieceDoRun
        place $D924, pieceComplement
        place $D936, pieceNoTape
        place $D93B, pieceGotoNumber
        place $D969, pieceAskAgain
        place $D986, pieceChr
        stub DATA
        stub ADDON
        place $D99B, pieceGetTarget
        stub DATAN
        place $D9A6, pieceFindLineEnd
        place $D9AE, pieceLog
        place $D9F3, piecePassKeyword
        place $DA04, pieceStartEdit
        stub LET
        place $DA49, pieceDoWait
        stub PUTINT
        place $DA68, pieceNoteHighest
        place $DA7B, pieceStoreString
        place $DAAA, pieceFindData
        place $DAD3, pieceReport
        place $DAFB, pieceNewLine
        place $DB00, pieceReadField
        stub STROUT
        place $DB3D, piecePrintString
        place $DB4F, pieceSetArraysEnd
        place $DB57, piecePrintBlank
        place $DB71, pieceStatements
        place $DBF1, pieceDivideFractions
        place $DC6B, pieceUnthread
        place $DC91, pieceNextNatural
        place $DCB3, piecePrintUnsigned
        place $DCD5, pieceConcatenate
        place $DCF7, pieceSineTerms
        place $DD16, pieceDoHplot
        place $DD35, pieceAppendString
        place $DD54, pieceNextTyped
        place $DD67, pieceGetNumber
        place $DD83, pieceFormat
        place $DDF1, pieceExpression
        place $DE3F, pieceLoadArg
        place $DE60, pieceVisitRun
        place $DE81, pieceQuotedString
        place $DE97, pieceFindStatementEnd
        stub PARCHK
        place $DEB8, pieceExpectClose
        place $DECE, pieceCheckBreak
        stub GETINT
        place $DEEC, pieceMakeArray
        place $DF6D, pieceGetRealVariable
        place $DFA8, pieceDoLet
        stub PTRGET
        place $DFE6, pieceDoOnerr
        stub BASIC
        stub BASIC2
        place $E006, pieceShapeStep
        place $E043, pieceFindVariable
        place $E07D, pieceIsLetter
        place $E086, pieceDoPop
        place $E0C7, pieceFlagInUse
        stub AYPOSINT
        stub AYINT
        place $E10F, pieceCompare
        place $E15B, pieceDoNext
        place $E199, pieceBadQuantity
        place $E19E, pieceMultiplyMemory
        place $E221, pieceTokenise
        place $E28E, pieceDoDef
        place $E2C0, pieceFunctions
        stub GIVAYF
        place $E2F5, piecePrintMarked
        stub SNGFLT
        place $E306, pieceNeedProgram
        place $E311, pieceOperand
        place $E36D, pieceRelate
        place $E3A2, pieceDoEnd
        stub STRINI
        place $E3D8, pieceBillion
        place $E3DD, pieceNewString
        stub STRLIT
        stub STRLT2
        place $E3F0, pieceTurnLoop
        stub PUTNEW
        place $E42D, pieceLogTerms
        place $E442, piecePushFloat
        place $E452, pieceAllocate
        place $E484, pieceCollect
        place $E4C5, pieceDoPrint
        place $E53A, pieceInvertShapeAt
        place $E5AA, pieceVisitArrays
        stub MOVSTR
        place $E5E5, pieceSetExponent
        place $E5FD, pieceTakeString
        place $E625, pieceDigitAt
        place $E635, piecePopTemporary
        place $E648, pieceDoPlot
        place $E6B4, pieceLeftPart
        place $E6F5, pieceNextByte
        place $E70A, pieceVote
        place $E72E, pieceNextDigits
        stub GETNUMS
        place $E749, pieceGetAddressAndByte
        stub GETADR
        place $E755, piecePrepareSweep
        stub FADDH
        place $E7A7, pieceSubtractMemory
        place $E7B0, pieceNineNines
        place $E7B5, pieceEightNines
        place $E7BA, pieceAddHalf
        place $E815, pieceGetFunction
        stub NORMFAC
        place $E831, pieceDoHgr2
        stub ZEROFAC
        place $E851, pieceDoFor
        place $E896, pieceDoGet
        place $E8D5, pieceOverflow
        place $E8DA, pieceSplit
        place $E8FD, pieceCopyQuoted
        place $E913, pieceOne
        place $E918, pieceDoIf
        place $E93C, pieceLogOfTwo
        stub LOG
        place $E944, pieceUnpark
        stub FMULT
        stub FMULTT
        stub FMULTT1
        place $E98A, pieceParsePower
        place $E9BD, piecePassAnySign
        stub CONUPK
        place $E9E6, pieceFindArray
        place $EA11, pieceSgn
        place $EA39, pieceTimesTen
        place $EA50, pieceTen
        place $EA55, pieceDivideByTen
        place $EA66, pieceDivideMemory
        place $EA6E, pieceDoDraw
        place $EAB3, pieceLocate
        place $EAF5, pieceLoadOne
        place $EB14, pieceRootHalf
        place $EB19, pieceLog2OfE
        place $EB1E, pieceStoreTemp2
        place $EB4B, pieceDoPr
        place $EB53, pieceArgToFac
        place $EB63, pieceFacToArg
        stub RNDB
        place $EB75, pieceGetColumn
        stub SIGN
        place $EB85, piecePassComma
        stub SGN
        stub FLOAT
        place $EB96, pieceRandomFactor
        place $EB9B, pieceRandomOffset
        stub FLOAT2
        place $EBA3, pieceDoInverse
        place $EBAF, pieceAbs
        stub FCOMP
        place $EBB5, pieceAtnTerms
        place $EBF2, pieceFix
        place $EC12, pieceDoGosub
        place $EC23, pieceInt
        place $EC36, pieceOddSeries
        place $EC4A, pieceParseNumber
        place $EC87, pieceDoInput
        place $ECD1, pieceSetPoint
        stub INLINE
        place $ED1C, pieceDoIn
        stub LINPRT
        place $ED27, piecePageDown
        stub PRNTFAC
        place $ED34, pieceFormatNumber
        place $ED39, pieceLiteral
        place $EDA0, pieceDifference
        place $EE04, piecePartArguments
        place $EE37, pieceReturnBit
        place $EE64, pieceHalf
        place $EE69, pieceFindLoop
        stub SQR
        place $EE90, pieceDoColor
        stub FPWRT
        place $EE9A, pieceCallFunction
        place $EED0, pieceNegate
        place $EEDB, pieceShiftRight
        place $EF09, pieceExp
        place $EF6E, pieceParseName
        place $EFAE, pieceRnd
        place $EFEA, pieceCos
        place $F01C, pieceAskLine
        stub TAN
        place $F03D, pieceExpTerms
        place $F066, pieceHalfPi
        place $F06B, pieceTwoPi
        place $F070, pieceQuarter
        place $F075, pieceDoOn
        place $F09E, pieceAtn
        place $F0C5, pieceRound
        place $F0EB, pieceTakeBit
        place $F10B, pieceChrgetImage
        place $F128, pieceColdStart
        place $F13C, pieceSqr
        place $F194, pieceSetUpBasic
        place $F1D5, pieceDoCall
        place $F1DE, pieceListLine
        place $F22B, pieceMatchKeyword
        place $F273, pieceDoNormal
        place $F27A, pieceVal
        place $F2B4, pieceApply
        place $F2E9, pieceTrap
        place $F310, pieceReleaseLeft
        stub RESUME
        place $F31B, pieceDoResume
        place $F32E, pieceElement
        place $F389, pieceDoNew
        stub HGR2
        place $F3DB, pieceDoPoke
        stub HGR
        place $F3E5, pieceFreeBytes
        place $F3F2, pieceClearPage
        stub HPOSN
        place $F414, pieceDoHimem
        place $F444, piecePrintInLine
        place $F457, piecePlotPoint
        stub DECRX
        place $F46A, pieceDoGr
        place $F470, pieceUsr
        place $F476, pieceStepLeft
        place $F4B0, pieceToBuffer
        place $F4C5, pieceFre
        stub DECRY
        place $F4D8, pieceNoteExtra
        place $F4F6, pieceSwapText
        place $F504, pieceStepDown
        place $F52F, pieceGetAddress
        place $F53A, pieceDrawLine
        place $F5CB, pieceFindPoint
        place $F601, pieceDrawShapeAt
        place $F609, pieceLen
        place $F634, pieceThread
        stub XDRAW0
        stub XDRAW1
        place $F664, piecePutPower
        place $F691, pieceDoHtab
        place $F6B9, pieceGetPoint
        place $F6D2, pieceOpenString
        place $F6E9, pieceDoHcolor
        place $F701, pieceCallDefined
        place $F766, pieceDivide
        place $F7A1, pieceCloseGap
        place $F7D9, pieceGetArray
        place $F7E7, pieceCheckStack
        place $F7F5, pieceWriteName
