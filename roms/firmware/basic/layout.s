; Written by pack.ts. 83 bytes are free.

        place $D000, pieceDoPlot
        place $D06C, pieceDifference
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
        place $D459, pieceSeries
        place $D483, pieceVisitOne
        place $D4AC, pieceStoreLine
        place $D51F, pieceReleaseLeft
        place $D526, pieceStr
        place $D52C, pieceReadLine
        place $D531, pieceErrorWord
        stub GDBUFS
        place $D53C, pieceDoDim
        place $D553, pieceReadKey
        stub PARSE
        place $D55C, pieceToTurns
        place $D566, pieceRunProgram
        place $D56E, pieceNineDigits
        place $D5CB, pieceDoNew
        place $D61A, pieceFindLine
        place $D63E, pieceAddSigned
        stub SCRTCH
        place $D64E, pieceComplement
        place $D660, pieceNoTape
        stub SETPTRS
        stub CLEARC
        place $D66F, pieceExchange
        stub STKINI
        place $D686, pieceBelowCeiling
        stub STXTPT
        place $D69A, piecePassIf
        place $D6A5, pieceDoList
        place $D702, pieceVisitAll
        place $D75E, pieceDoDel
        place $D79D, pieceRelate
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
        place $D924, pieceOpenString
        place $D93B, pieceGotoNumber
        place $D969, pieceLen
        stub DATA
        stub ADDON
        place $D99B, pieceDoTrace
        stub DATAN
        place $D9A6, pieceFindLineEnd
        place $D9AE, pieceVariableValue
        place $D9E4, pieceDoHtab
        place $DA0C, pieceGetLineNumber
        stub LET
        place $DA49, pieceCheckStack
        place $DA57, pieceSwapText
        stub PUTINT
        place $DA68, pieceNoteHighest
        place $DA7B, pieceStoreString
        place $DAAA, pieceFindData
        place $DAD3, pieceReport
        place $DAFB, pieceNewLine
        place $DB00, pieceReadField
        stub STROUT
        place $DB3D, piecePrintString
        place $DB4F, pieceGetTarget
        place $DB57, piecePrintBlank
        place $DB71, pieceStatements
        place $DBF1, pieceDoEnd
        place $DC24, piecePartArguments
        place $DC57, pieceFunctions
        place $DC89, pieceUnthread
        place $DCAF, pieceAppendString
        place $DCCE, pieceNoteExtra
        place $DCEC, pieceDoWait
        place $DD04, pieceNextDigits
        place $DD1C, pieceNextTyped
        place $DD2F, piecePushPlace
        place $DD40, piecePassKeyword
        place $DD67, pieceGetNumber
        place $DD83, pieceTokenise
        place $DDF0, pieceScrub
        place $DE3F, pieceLoadArg
        place $DE60, pieceVisitRun
        place $DE81, pieceQuotedString
        place $DE97, pieceDoOnerr
        stub PARCHK
        place $DEB8, pieceExpectClose
        place $DECE, pieceFindStatementEnd
        stub GETINT
        place $DEEC, pieceInvertShapeAt
        place $DF5C, pieceCompare
        place $DFA8, pieceDivide
        stub PTRGET
        place $DFE6, pieceChr
        place $DFF5, pieceWriteName
        stub BASIC
        stub BASIC2
        place $E006, pieceShapeStep
        place $E043, pieceVal
        place $E07D, pieceIsLetter
        place $E086, pieceDoPop
        place $E0C7, pieceFlagInUse
        stub AYPOSINT
        stub AYINT
        place $E10F, pieceDoInput
        place $E159, pieceParseName
        place $E199, pieceBadQuantity
        place $E19E, pieceDivideFractions
        place $E218, pieceGetRealVariable
        place $E253, pieceVisitArrays
        place $E28B, pieceSweepStrings
        place $E2C0, pieceDoDef
        stub GIVAYF
        place $E2F5, pieceDoInverse
        stub SNGFLT
        place $E306, pieceNeedProgram
        place $E311, pieceMultiplyMemory
        place $E394, pieceLeftPart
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
        place $E4C3, pieceMakeArray
        place $E544, pieceCallDefined
        place $E5AA, pieceCloseGap
        stub MOVSTR
        place $E5E5, pieceSetExponent
        place $E5FD, pieceTakeString
        place $E625, pieceDigitAt
        place $E635, piecePopTemporary
        place $E648, pieceOffsetToAddress
        place $E6AD, pieceSetPoint
        place $E6F5, pieceNextByte
        place $E70A, pieceSineTerms
        place $E729, pieceAskAgain
        stub GETNUMS
        place $E749, pieceGetAddressAndByte
        stub GETADR
        place $E755, piecePrepareSweep
        stub FADDH
        place $E7A7, pieceSubtractMemory
        place $E7B0, pieceNineNines
        place $E7B5, pieceEightNines
        place $E7BA, pieceAddHalf
        place $E812, pieceCheckBreak
        stub NORMFAC
        place $E831, pieceDoHgr2
        stub ZEROFAC
        place $E851, pieceLog
        place $E896, pieceDoGet
        place $E8D5, pieceOverflow
        place $E8DA, pieceRound
        place $E900, piecePrintInLine
        place $E913, pieceOne
        place $E918, pieceDoIf
        place $E93C, pieceLogOfTwo
        stub LOG
        place $E944, pieceUnpark
        stub FMULT
        stub FMULTT
        stub FMULTT1
        place $E98A, pieceDoHimem
        place $E9BA, pieceThread
        stub CONUPK
        place $E9E6, piecePutPower
        place $EA13, piecePassAnySign
        place $EA39, pieceTimesTen
        place $EA50, pieceTen
        place $EA55, pieceDivideByTen
        place $EA66, pieceDivideMemory
        place $EA6E, pieceDoFor
        place $EAB3, pieceLocate
        place $EAF5, pieceLoadOne
        place $EB14, pieceRootHalf
        place $EB19, pieceLog2OfE
        place $EB1E, pieceStoreTemp2
        place $EB4B, pieceSetArraysEnd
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
        place $EBA3, pieceDoGr
        place $EBA9, pieceUsr
        place $EBAF, pieceAbs
        stub FCOMP
        place $EBB5, pieceAtnTerms
        place $EBF2, pieceFix
        place $EC12, pieceDoGosub
        place $EC23, pieceInt
        place $EC36, pieceOddSeries
        place $EC4A, pieceParseNumber
        place $EC87, pieceListLine
        place $ECD4, pieceDoDraw
        stub INLINE
        place $ED1C, pieceDoPr
        stub LINPRT
        place $ED27, piecePageDown
        stub PRNTFAC
        place $ED34, pieceFormatNumber
        place $ED39, pieceDoPrint
        place $EDAE, pieceFormat
        place $EE1C, pieceMatchKeyword
        place $EE64, pieceHalf
        place $EE69, pieceFindLoop
        stub SQR
        place $EE90, pieceDoColor
        stub FPWRT
        place $EE9A, pieceCallFunction
        place $EED0, pieceNegate
        place $EEDB, pieceShiftRight
        place $EF09, pieceExp
        place $EF6A, pieceNextNatural
        place $EF8C, piecePrintUnsigned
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
        place $F0C5, pieceVote
        place $F0E9, pieceConcatenate
        place $F10B, pieceChrgetImage
        place $F128, pieceColdStart
        place $F13C, pieceSqr
        place $F194, pieceSetUpBasic
        place $F1D5, pieceDoCall
        place $F1DE, pieceElement
        place $F239, pieceFindVariable
        place $F273, pieceDoNormal
        place $F27A, pieceDoRead
        place $F2B2, pieceDoLet
        place $F2E9, pieceTrap
        place $F310, pieceDoIn
        stub RESUME
        place $F31B, pieceDoResume
        place $F32E, pieceOperand
        place $F38A, pieceExpression
        stub HGR2
        place $F3DB, pieceDoPoke
        stub HGR
        place $F3E5, pieceFreeBytes
        place $F3F2, pieceClearPage
        stub HPOSN
        place $F414, pieceSplit
        place $F437, pieceTakeBit
        place $F457, piecePlotPoint
        stub DECRX
        place $F46A, pieceDoRot
        place $F470, pieceDoScale
        place $F476, pieceStepLeft
        place $F4B0, pieceToBuffer
        place $F4C5, pieceFre
        stub DECRY
        place $F4D8, pieceFindArray
        place $F504, pieceStepDown
        place $F52F, pieceGetAddress
        place $F53A, pieceDrawLine
        place $F5CB, pieceFindPoint
        place $F601, pieceDrawShapeAt
        place $F609, pieceApply
        place $F63E, pieceDoHplot
        stub XDRAW0
        stub XDRAW1
        place $F664, pieceReturnBit
        place $F691, pieceSgn
        place $F6B9, pieceGetPoint
        place $F6D2, pieceCopyQuoted
        place $F6E9, pieceDoHcolor
        place $F701, pieceLiteral
        place $F768, pieceDoNext
        place $F7A6, pieceParsePower
        place $F7D9, pieceGetArray
        place $F7E7, pieceGetFunction
