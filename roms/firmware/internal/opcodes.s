; The 65C02's instructions, for the disassembler and the mini-assembler.

; INSDS2. In: A = an opcode. Out: FORMAT, LENGTH, A = its offset in Mnemonics, Y = 0. Changes X.
DecodeOpcode:
        ldx #2
@rotate:
        lsr a                           ; the low two bits pick a third of the table
        bcc :+
        ora #$80
:       dex
        bne @rotate
        cmp #$C0
        bcc :+
        lda #$80                        ; no opcode ends in %11: use the entry for $02
:       tay
        lsr a
        tax
        lda OpcodeModes,x
        jsr SCRN2
        tax
        lda Formats,x
        sta FORMAT
        and #FM_LENGTH
        sta LENGTH
        lda OpcodeNames,y
        ldy #0
        rts

; In: Y = an offset in Mnemonics. Out: A = the letter there.
MnemonicLetter:
        lda Mnemonics,y
        rts

.macro mode name, format
name = * - Formats
        .byte format
.endmacro

Formats:
        mode imp, 0
        mode imm, FM_IMMEDIATE | 1
        mode rel, FM_RELATIVE
        mode zpg, FM_PLAIN | 1
        mode zpx, FM_PLAIN | FM_X | 1
        mode zpy, FM_PLAIN | FM_Y | 1
        mode izp, FM_OPEN | FM_CLOSE | 1
        mode izx, FM_OPEN | FM_X | FM_CLOSE | 1
        mode izy, FM_OPEN | FM_CLOSE | FM_Y | 1
        mode abs, FM_PLAIN | 2
        mode abx, FM_PLAIN | FM_X | 2
        mode aby, FM_PLAIN | FM_Y | 2
        mode ind, FM_OPEN | FM_CLOSE | 2
        mode iax, FM_OPEN | FM_X | FM_CLOSE | 2

.macro mnemonic name
.ident(.concat("NAME_", name)) = * - Mnemonics
        hitext name
.endmacro

.macro mnemonics n1, n2, n3, n4, n5, n6, n7, n8
        mnemonic n1
        mnemonic n2
        mnemonic n3
        mnemonic n4
        mnemonic n5
        mnemonic n6
        mnemonic n7
        mnemonic n8
.endmacro

Mnemonics:
NAME_BAD = 0
        hitext "???"
        mnemonics "ADC", "AND", "ASL", "BCC", "BCS", "BEQ", "BIT", "BMI"
        mnemonics "BNE", "BPL", "BRA", "BRK", "BVC", "BVS", "CLC", "CLD"
        mnemonics "CLI", "CLV", "CMP", "CPX", "CPY", "DEC", "DEX", "DEY"
        mnemonics "EOR", "INC", "INX", "INY", "JMP", "JSR", "LDA", "LDX"
        mnemonics "LDY", "LSR", "NOP", "ORA", "PHA", "PHP", "PHX", "PHY"
        mnemonics "PLA", "PLP", "PLX", "PLY", "ROL", "ROR", "RTI", "RTS"
        mnemonics "SBC", "SEC", "SED", "SEI", "STA", "STX", "STY", "STZ"
        mnemonics "TAX", "TAY", "TRB", "TSB", "TSX", "TXA", "TXS", "TYA"
MnemonicsEnd:

; Four opcodes: their names, or their modes two to a byte.
.macro row n1, m1, n2, m2, n3, m3, n4, m4
    .if listingNames
        .byte .ident(.concat("NAME_", n1)), .ident(.concat("NAME_", n2))
        .byte .ident(.concat("NAME_", n3)), .ident(.concat("NAME_", n4))
    .else
        .byte m1 | m2 << 4, m3 | m4 << 4
    .endif
.endmacro

.macro opcodes
        ;   $x0          $x4          $x8          $xC
        row "BRK", imp,  "TSB", zpg,  "PHP", imp,  "TSB", abs
        row "BPL", rel,  "TRB", zpg,  "CLC", imp,  "TRB", abs
        row "JSR", abs,  "BIT", zpg,  "PLP", imp,  "BIT", abs
        row "BMI", rel,  "BIT", zpx,  "SEC", imp,  "BIT", abx
        row "RTI", imp,  "BAD", imp,  "PHA", imp,  "JMP", abs
        row "BVC", rel,  "BAD", imp,  "CLI", imp,  "BAD", imp
        row "RTS", imp,  "STZ", zpg,  "PLA", imp,  "JMP", ind
        row "BVS", rel,  "STZ", zpx,  "SEI", imp,  "JMP", iax
        row "BRA", rel,  "STY", zpg,  "DEY", imp,  "STY", abs
        row "BCC", rel,  "STY", zpx,  "TYA", imp,  "STZ", abs
        row "LDY", imm,  "LDY", zpg,  "TAY", imp,  "LDY", abs
        row "BCS", rel,  "LDY", zpx,  "CLV", imp,  "LDY", abx
        row "CPY", imm,  "CPY", zpg,  "INY", imp,  "CPY", abs
        row "BNE", rel,  "BAD", imp,  "CLD", imp,  "BAD", imp
        row "CPX", imm,  "CPX", zpg,  "INX", imp,  "CPX", abs
        row "BEQ", rel,  "BAD", imp,  "SED", imp,  "BAD", imp
        ;   $x1          $x5          $x9          $xD
        row "ORA", izx,  "ORA", zpg,  "ORA", imm,  "ORA", abs
        row "ORA", izy,  "ORA", zpx,  "ORA", aby,  "ORA", abx
        row "AND", izx,  "AND", zpg,  "AND", imm,  "AND", abs
        row "AND", izy,  "AND", zpx,  "AND", aby,  "AND", abx
        row "EOR", izx,  "EOR", zpg,  "EOR", imm,  "EOR", abs
        row "EOR", izy,  "EOR", zpx,  "EOR", aby,  "EOR", abx
        row "ADC", izx,  "ADC", zpg,  "ADC", imm,  "ADC", abs
        row "ADC", izy,  "ADC", zpx,  "ADC", aby,  "ADC", abx
        row "STA", izx,  "STA", zpg,  "BIT", imm,  "STA", abs
        row "STA", izy,  "STA", zpx,  "STA", aby,  "STA", abx
        row "LDA", izx,  "LDA", zpg,  "LDA", imm,  "LDA", abs
        row "LDA", izy,  "LDA", zpx,  "LDA", aby,  "LDA", abx
        row "CMP", izx,  "CMP", zpg,  "CMP", imm,  "CMP", abs
        row "CMP", izy,  "CMP", zpx,  "CMP", aby,  "CMP", abx
        row "SBC", izx,  "SBC", zpg,  "SBC", imm,  "SBC", abs
        row "SBC", izy,  "SBC", zpx,  "SBC", aby,  "SBC", abx
        ;   $x2          $x6          $xA          $xE
        row "BAD", imp,  "ASL", zpg,  "ASL", imp,  "ASL", abs
        row "ORA", izp,  "ASL", zpx,  "INC", imp,  "ASL", abx
        row "BAD", imp,  "ROL", zpg,  "ROL", imp,  "ROL", abs
        row "AND", izp,  "ROL", zpx,  "DEC", imp,  "ROL", abx
        row "BAD", imp,  "LSR", zpg,  "LSR", imp,  "LSR", abs
        row "EOR", izp,  "LSR", zpx,  "PHY", imp,  "LSR", abx
        row "BAD", imp,  "ROR", zpg,  "ROR", imp,  "ROR", abs
        row "ADC", izp,  "ROR", zpx,  "PLY", imp,  "ROR", abx
        row "BAD", imp,  "STX", zpg,  "TXA", imp,  "STX", abs
        row "STA", izp,  "STX", zpy,  "TXS", imp,  "STZ", abx
        row "LDX", imm,  "LDX", zpg,  "TAX", imp,  "LDX", abs
        row "LDA", izp,  "LDX", zpy,  "TSX", imp,  "LDX", aby
        row "BAD", imp,  "DEC", zpg,  "DEX", imp,  "DEC", abs
        row "CMP", izp,  "DEC", zpx,  "PHX", imp,  "DEC", abx
        row "BAD", imp,  "INC", zpg,  "NOP", imp,  "INC", abs
        row "SBC", izp,  "INC", zpx,  "PLX", imp,  "INC", abx
.endmacro

listingNames .set 1
OpcodeNames:
        opcodes

listingNames .set 0
OpcodeModes:
        opcodes
