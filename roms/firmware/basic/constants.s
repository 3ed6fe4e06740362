; Floats. Each series interpolates its function at the Chebyshev points of the range given.

; 1
.macro pieceOne
One:    .byte $81, $00, $00, $00, $00
.endmacro

; 1/2
.macro pieceHalf
Half:   .byte $80, $00, $00, $00, $00
.endmacro

; 1/4
.macro pieceQuarter
Quarter:
        .byte $7F, $00, $00, $00, $00
.endmacro

; 10
.macro pieceTen
Ten:    .byte $84, $20, $00, $00, $00
.endmacro

; 10 ^ 9
.macro pieceBillion
Billion:
        .byte $9E, $6E, $6B, $28, $00
.endmacro

; 999,999,999.25: the largest that rounds to nine digits
.macro pieceNineNines
NineNines:
        .byte $9E, $6E, $6B, $27, $FD
.endmacro

; 99,999,999.9: ten times this still has nine digits
.macro pieceEightNines
EightNines:
        .byte $9B, $3E, $BC, $1F, $FD
.endmacro

; The root of 1/2
.macro pieceRootHalf
RootHalf:
        .byte $80, $35, $04, $F3, $34
.endmacro

; pi / 2
.macro pieceHalfPi
HalfPi: .byte $81, $49, $0F, $DA, $A2
.endmacro

; 2 pi
.macro pieceTwoPi
TwoPi:  .byte $83, $49, $0F, $DA, $A2
.endmacro

; ln 2
.macro pieceLogOfTwo
LogOfTwo:
        .byte $80, $31, $72, $17, $F8
.endmacro

; 1 / ln 2
.macro pieceLog2OfE
Log2OfE:
        .byte $81, $38, $AA, $3B, $29
.endmacro

; RND's multiplier, 11,879,546.4
.macro pieceRandomFactor
RandomFactor:
        .byte $98, $35, $44, $7A, $68
.endmacro

; RND's increment, 3.92767774E-8
.macro pieceRandomOffset
RandomOffset:
        .byte $68, $28, $B1, $46, $00
.endmacro

; log2((1 + z) / (1 - z)) / z, in z squared, for z from -0.1716 to 0.1716 (nine points in z).
; The first term is then raised by 2E-5, the least that makes LOG(1) zero.
.macro pieceLogTerms
LogTerms:
        .byte $7F, $5E, $55, $59, $B9   ; 0.4342449225
        .byte $80, $13, $9B, $26, $08   ; 0.5765861291
        .byte $80, $76, $38, $92, $B2   ; 0.9618007359
        .byte $82, $38, $AA, $3B, $20   ; 2.885390073
        .byte 0
.endmacro

; 2 ^ f, for f from 0 to 1. The last term is exactly 1.
.macro pieceExpTerms
ExpTerms:
        .byte $71, $2D, $E9, $57, $1B   ; 2.073186462e-5
        .byte $74, $19, $31, $6E, $C8   ; 0.0001460963217
        .byte $77, $2F, $7E, $34, $CC   ; 0.001338905282
        .byte $7A, $1D, $8D, $19, $0D   ; 0.00961615988
        .byte $7C, $63, $58, $9F, $83   ; 0.05550443945
        .byte $7E, $75, $FD, $EE, $98   ; 0.2402264862
        .byte $80, $31, $72, $17, $F9   ; 0.6931471808
        .byte $81, $00, $00, $00, $00   ; 1
        .byte 0
.endmacro

; sin(2 pi t) / t, in t squared up to 1/16
.macro pieceSineTerms
SineTerms:
        .byte $84, $E6, $4D, $AF, $9A   ; -14.3939663
        .byte $86, $28, $0A, $03, $96   ; 42.0097793
        .byte $87, $99, $68, $97, $5F   ; -76.70427988
        .byte $87, $23, $35, $E0, $35   ; 81.60522617
        .byte $86, $A5, $5D, $E7, $29   ; -41.34170212
        .byte $83, $49, $0F, $DA, $A2   ; 6.283185307
        .byte 0
.endmacro

; atn(x) / x, in x squared up to 1. The last term is exactly 1, and the first is raised by 2E-10 so that
; 4 * ATN(1) is the nearest float to pi.
.macro pieceAtnTerms
AtnTerms:
        .byte $76, $F5, $71, $FB, $66   ; -0.0009362992946
        .byte $79, $4B, $66, $39, $9C   ; 0.006207254534
        .byte $7B, $9D, $C9, $6A, $4C   ; -0.01926108132
        .byte $7C, $1C, $FD, $3D, $71   ; 0.03832744598
        .byte $7C, $EB, $F5, $7C, $7D   ; -0.05760716083
        .byte $7D, $17, $E9, $0B, $E6   ; 0.07417496964
        .byte $7D, $B9, $12, $8E, $42   ; -0.09036742342
        .byte $7D, $63, $6C, $A5, $27   ; 0.1110470679
        .byte $7E, $92, $48, $1A, $9B   ; -0.1428531796
        .byte $7E, $4C, $CC, $C6, $46   ; 0.1999999028
        .byte $7F, $AA, $AA, $AA, $A7   ; -0.3333333329
        .byte $81, $00, $00, $00, $00   ; 1
        .byte 0
.endmacro
