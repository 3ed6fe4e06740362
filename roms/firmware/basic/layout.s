; Written by pack.ts. 460 bytes are free.

        place $D000, pieceDivide
        place $D085, pieceDoFor
        place $D0D0, pieceKeywords
        place $D260, pieceErrorMessages
        place $D357, pieceTakeOperator
        place $D381, pieceOpenGap
        place $D3CA, piecePrintMarked
        stub GETSTK
        place $D3D9, pieceBindings
        place $D3E3, pieceNeedRoom
        place $D3FE, pieceSurvey
        place $D410, pieceOutOfMemory
        place $D41C, piecePromptAndRead
        place $D43C, piecePrompt
        place $D459, piecePutPower
        place $D486, pieceRound
        place $D4AC, pieceStoreLine
        place $D51F, pieceWriteName
        place $D52C, pieceReadLine
        place $D531, pieceSetArraysEnd
        stub GDBUFS
        place $D53C, pieceAskLine
        place $D553, pieceReadKey
        stub PARSE
        place $D55C, pieceDoSpeed
        place $D566, pieceRunProgram
        place $D56E, pieceDifference
        place $D5D2, pieceSetPoint
        place $D61A, pieceFindLine
        stub SCRTCH
        place $D64E, pieceOpenString
        stub SETPTRS
        stub CLEARC
        place $D66F, pieceOddSeries
        stub STKINI
        place $D686, pieceBelowCeiling
        stub STXTPT
        place $D69A, pieceGetAddress
        place $D6A5, pieceDoList
        place $D702, pieceCallDefined
        place $D768, pieceApply
        place $D79D, pieceBadItem
        place $D7D2, pieceNextStatement
        place $D83A, pieceDoVtab
        place $D849, pieceDoRestore
        stub ISCNTC
        place $D85B, pieceNineNines
        place $D860, pieceEightNines
        stub ERRSTOP
        place $D868, pieceStepUp
        place $D898, pieceDoCont
        place $D8B4, pieceCompare
        place $D8FD, pieceChr
        place $D912, pieceDoRun
        place $D924, pieceCopyQuoted
        place $D93B, pieceGotoNumber
        place $D969, pieceFindStatementEnd
        place $D984, pieceDoGosub
        stub DATA
        stub ADDON
        place $D99B, pieceDoPoke
        stub DATAN
        place $D9A6, pieceFindLineEnd
        place $D9AE, pieceListLine
        place $D9FB, piecePassKeyword
        place $DA0C, pieceGetLineNumber
        stub LET
        place $DA49, pieceDoDim
        stub PUTINT
        place $DA68, pieceNoteHighest
        place $DA7B, pieceStoreString
        place $DAAA, pieceCompareStrings
        place $DAD9, pieceDoOn
        place $DAFB, pieceNewLine
        place $DB00, pieceFindVariable
        stub STROUT
        place $DB3D, piecePrintString
        place $DB4F, pieceDoPr
        place $DB57, piecePrintBlank
        place $DB71, pieceTokenise
        place $DBDE, pieceDoPlot
        place $DD67, pieceGetNumber
        place $DD83, pieceInvertShapeAt
        place $DDF3, pieceSweepStrings
        place $DE3F, pieceLoadArg
        place $DE60, pieceVisitRun
        place $DE81, pieceQuotedString
        place $DE97, pieceSetExponent
        stub PARCHK
        place $DEB8, pieceExpectClose
        place $DECE, pieceDoOnerr
        stub GETINT
        place $DEEC, pieceFormat
        place $DF5A, pieceLiteral
        place $DFC1, pieceConcatenate
        stub PTRGET
        place $DFE6, pieceLogTerms
        stub BASIC
        stub BASIC2
        place $E006, pieceLocate
        place $E048, pieceUnthread
        place $E07D, pieceIsLetter
        place $E086, pieceDoPop
        place $E0C7, pieceRefill
        stub AYPOSINT
        stub AYINT
        place $E10F, pieceReadItem
        place $E158, pieceSetUpBasic
        place $E199, pieceBadQuantity
        place $E19E, pieceMultiplyMemory
        place $E21F, pieceStatements
        place $E29F, pieceFre
        stub GIVAYF
        place $E2F5, pieceDoRot
        place $E2FB, pieceDoScale
        stub SNGFLT
        place $E306, pieceNeedProgram
        place $E311, pieceMatchKeyword
        place $E359, pieceLeftPart
        place $E39A, pieceVal
        stub STRINI
        place $E3D8, pieceBillion
        place $E3DD, pieceNewString
        stub STRLIT
        stub STRLT2
        place $E3F0, pieceSeries
        place $E41A, piecePushFloat
        stub PUTNEW
        place $E42D, pieceVisitOne
        place $E452, pieceAllocate
        place $E484, pieceCollect
        place $E4DE, pieceDoPrint
        place $E553, pieceOperand
        place $E5AF, piecePartArguments
        stub MOVSTR
        place $E5E5, pieceDoWait
        place $E5FD, pieceTakeString
        place $E625, pieceDigitAt
        place $E635, piecePopTemporary
        place $E648, pieceOffsetToAddress
        place $E6AD, pieceDoDraw
        place $E6F5, pieceNextByte
        place $E70A, pieceFindArray
        place $E735, pieceNudge
        stub GETNUMS
        place $E749, pieceGetAddressAndByte
        stub GETADR
        place $E755, pieceLog
        stub FADDH
        place $E7A7, pieceSubtractMemory
        place $E7B0, pieceLog2OfE
        place $E7B5, pieceRandomFactor
        place $E7BA, pieceAddHalf
        place $E81F, pieceSwapText
        stub NORMFAC
        place $E831, pieceDoHgr2
        stub ZEROFAC
        place $E851, pieceMakeArray
        place $E8D5, pieceOverflow
        place $E8DA, pieceDoDef
        place $E913, pieceOne
        place $E918, pieceThread
        place $E93C, pieceLogOfTwo
        stub LOG
        place $E944, pieceUnpark
        stub FMULT
        stub FMULTT
        stub FMULTT1
        place $E98A, pieceVisitFromBottom
        stub CONUPK
        place $E9E6, pieceFoldAngle
        place $EA17, pieceDoHplot
        place $EA39, pieceTimesTen
        place $EA50, pieceTen
        place $EA55, pieceDivideByTen
        place $EA66, pieceDivideMemory
        place $EA6E, pieceParsePower
        place $EAB5, pieceParseName
        place $EAF5, pieceLoadOne
        place $EB14, pieceRandomOffset
        place $EB19, pieceNoTape
        place $EB1E, pieceStoreTemp2
        place $EB4B, pieceDoIn
        place $EB53, pieceArgToFac
        place $EB63, pieceFacToArg
        stub RNDB
        stub SIGN
        place $EB85, pieceAddSigned
        stub SGN
        stub FLOAT
        place $EB96, pieceDoGr
        stub FLOAT2
        place $EBA3, pieceStr
        place $EBAF, pieceAbs
        stub FCOMP
        place $EBB5, pieceAtnTerms
        place $EBF2, pieceFix
        place $EC15, pieceCheckStack
        place $EC23, pieceInt
        place $EC3B, pieceDoInverse
        place $EC4A, pieceParseNumber
        place $ECA3, pieceShapeStep
        place $ECE0, pieceRelate
        stub INLINE
        place $ED1C, pieceDoTrace
        stub LINPRT
        place $ED27, pieceSetExponentOfQuotient
        stub PRNTFAC
        place $ED34, pieceFormatNumber
        place $ED39, pieceDoInput
        place $EDCF, pieceDoNext
        place $EE3C, pieceDoHtab
        place $EE64, pieceHalf
        place $EE69, pieceCallFunction
        stub SQR
        place $EE90, piecePageDown
        stub FPWRT
        place $EE9A, pieceVariableValue
        place $EED0, pieceNegate
        place $EEDB, pieceShiftRight
        place $EF09, pieceExp
        place $EF70, pieceSineTerms
        place $EF8F, pieceAppendString
        place $EFAE, pieceRnd
        place $EFEA, pieceCos
        place $EFFB, pieceDoDel
        place $F03A, pieceTan
        place $F05F, pieceAddOne
        place $F066, pieceHalfPi
        place $F06B, pieceTwoPi
        place $F070, pieceQuarter
        place $F075, pieceExpTerms
        place $F09E, pieceAtn
        place $F0C5, pieceDoIf
        place $F0E9, pieceNextNatural
        place $F10B, pieceChrgetImage
        place $F128, pieceColdStart
        place $F13C, pieceExpression
        place $F18A, pieceSqr
        place $F1D5, pieceDoCall
        place $F1DE, pieceNineDigits
        place $F23B, pieceVisitArrays
        place $F273, pieceDoNormal
        place $F27A, pieceCloseGap
        place $F2B2, pieceDoLet
        place $F2E9, pieceTrap
        place $F310, pieceReleaseLeft
        stub RESUME
        place $F31B, pieceDoResume
        place $F32E, pieceElement
        place $F389, pieceDoNew
        stub HGR2
        place $F3DB, pieceDoColor
        stub HGR
        place $F3F2, pieceClearPage
        stub HPOSN
        place $F414, pieceDoHimem
        place $F444, pieceNextTyped
        place $F457, piecePlotPoint
        stub DECRX
        place $F46A, pieceFreeBytes
        place $F476, pieceStepLeft
        place $F4B0, piecePrintInLine
        place $F4C3, pieceComplement
        stub DECRY
        place $F4D8, pieceCheckBreak
        place $F4F3, piecePushPlace
        place $F504, pieceStepDown
        place $F52F, pieceGetColumn
        place $F53A, pieceDrawLine
        place $F5CB, pieceFindPoint
        place $F601, pieceDrawShapeAt
        place $F609, pieceReport
        place $F63B, piecePrintUnsigned
        stub XDRAW0
        stub XDRAW1
        place $F664, pieceFindLoop
        place $F691, pieceSgn
        place $F6B9, pieceGetPoint
        place $F6D2, pieceToBuffer
        place $F6E9, pieceDoHcolor
        place $F701, pieceGetRealVariable
        place $F741, pieceDoEnd
        place $F774, pieceLen
        place $F7A7, pieceFunctions
        place $F7D9, pieceGetArray
        place $F7E7, pieceGetFunction
