; X.DN and X.UP: the file str, by XMODEM, or as text if arg1 is 3. A packet is held in the editor's buffer.

.scope Xmodem
SHORT           = $01           ; starts a packet of 128 bytes
LONG            = $02           ; of 1024
EOT             = $04
ACK             = $06
NAK             = $15
CAN             = $18
WANT_CRC        = 'C'
AS_TEXT         = 3
TRIES           = 10
CRC_TRIES       = 4             ; after which the sender is asked for checksums
.endscope

packet          = editorBuffer
check           = rest
packetEnd       = dest

; Waits A seconds for a byte. Sets the carry if none comes, or the call is lost. Keeps X and Y.
receiveByte:
        inc a                   ; the first second is only a part of one
        sta countdown
@wait:  jsr getModem
        bcc @done
        jsr tick
        jsr checkCarrier
        bmi @none
        lda countdown
        bne @wait
@none:  sec
@done:  rts

; Adds A to the checksum, or to the CRC (polynomial $1021). Keeps X and Y.
addToCheck:
        bit usesCrc
        bmi @crc
        clc
        adc check+1
        sta check+1
        rts
@crc:   phx
        eor check+1
        ldx #8
@bit:   asl check
        rol a
        bcc :+
        eor #$10
        pha
        lda check
        eor #$21
        sta check
        pla
:       dex
        bne @bit
        sta check+1
        plx
        rts

; Counts a failure. Sets the carry if it is time to give up.
countTry:
        inc tries
        lda tries
        bit lost
        bpl :+
        lda #Xmodem::TRIES
:       cmp #Xmodem::TRIES
        rts

; Sets the carry, and says why, if nobody is on the line.
startTransfer:
        stz aheadCount          ; an eager receiver's requests are not keys
        stz tries
        lda #1
        sta packetNumber
        clc
        bit remote
        bmi :+
        sayLine "XMODEM needs a caller."
        sec
:       rts

download:
        lda arg1
        cmp #Xmodem::AS_TEXT
        bne :+
        jmp copyFile
:       jsr makePath
        jsr startTransfer
        bcs @done
        ldx #SPARE_FILE
        jsr openPath
        bcs cancelTransfer
@start: lda #6
        jsr receiveByte
        bcs @again
        stz usesCrc
        cmp #Xmodem::NAK
        beq @packet
        dec usesCrc
        cmp #Xmodem::WANT_CRC
        beq @packet
        cmp #Xmodem::CAN
        beq endTransfer
@again: jsr countTry
        bcc @start
        bra cancelTransfer
@packet:
        stz tries
        jsr fillPacket
        beq @end
:       jsr sendPacket
        jsr awaitAnswer
        bcs cancelTransfer
        bne :-
        inc packetNumber
        bra @packet
@end:   lda #Xmodem::EOT
        jsr sendByte
        jsr awaitAnswer
        bcs endTransfer
        bne @end
        bra endTransfer
@done:  rts

cancelTransfer:
        lda #Xmodem::CAN
        jsr sendByte
        jsr sendByte
        jsr awaitSilence
endTransfer:
        jsr clearEditor
        jmp endSpare

; Sets Z for ACK, and the carry if the transfer is over.
awaitAnswer:
        lda #10
        jsr receiveByte
        bcs @again
        cmp #Xmodem::CAN
        beq @done
        cmp #Xmodem::ACK
        clc
        beq @done
@again: jsr countTry
        lda #1
@done:  rts

; Sets Z if the file has no more.
fillPacket:
        stz count
        stz sign
@next:  jsr getSpare
        bcs @pad
        inc sign
        bra :+
@pad:   lda #Key::SUB
:       ldx count
        sta packet,x
        inc count
        bpl @next
        lda sign
        rts

sendPacket:
        jsr getModem            ; a stale request is not this packet's answer
        bcc sendPacket
        lda #Xmodem::SHORT
        jsr sendByte
        lda packetNumber
        jsr sendByte
        eor #$FF
        jsr sendByte
        zero16 check
        ldx #0
:       lda packet,x
        jsr sendByte
        jsr addToCheck
        inx
        bpl :-
        lda check+1
        jsr sendByte
        lda check
        bit usesCrc
        bpl :+
        jmp sendByte
:       rts

awaitSilence:
        lda #1
        jsr receiveByte
        bcc awaitSilence
        rts

; An older file of the name is kept until the first packet has come. A transfer that fails after that leaves no file.
upload: jsr makePath
        lda arg1
        cmp #Xmodem::AS_TEXT
        bne :+
        jmp uploadText
:       jsr startTransfer
        bcc :+
        rts
:       lda #$80
        sta usesCrc
@ask:   lda outChannel
        bne @nak
        lda tries
        cmp #Xmodem::CRC_TRIES
        lda #Xmodem::WANT_CRC
        bcc @answer
        stz usesCrc
@nak:   lda #Xmodem::NAK
@answer:
        jsr sendByte
        lda #3
        ldx outChannel
        beq :+
        lda #10
:       jsr receiveByte
        bcs @retry
        cmp #Xmodem::EOT
        beq @end
        cmp #Xmodem::CAN
        beq @failed
        jsr receivePacket
        bcs @garbled
        lda arg2
        cmp packetNumber
        beq @keep
        inc a
        cmp packetNumber
        bne @failed
        bra @ack
@keep:  jsr keepPacket
@ack:   stz tries
        lda #Xmodem::ACK
        bra @answer
@garbled:
        jsr awaitSilence
@retry: jsr countTry
        bcc @ask
@failed:
        lda outChannel
        beq :+
        jsr endSpare
        prodos DESTROY, pathParameters
:       jmp cancelTransfer
@end:   jsr needUploadFile
        jsr endTransfer
        lda #Xmodem::ACK
        jmp sendByte

needUploadFile:
        lda outChannel
        bne :+
        lda #Dos::TEXT_TYPE
        jmp replaceSpare
:       rts

keepPacket:
        jsr needUploadFile
        inc packetNumber
        set16 ptr, packet
:       lda (ptr)
        jsr putByte
        inc16 ptr
        compare16 ptr, packetEnd
        bcc :-
        ldx #SPARE_FILE
        jmp flushFile

; Takes the rest of a packet that began with A, and leaves its number in arg2. Sets the carry if it is bad.
receivePacket:
        ldx #<(packet + 128)
        ldy #>(packet + 128)
        cmp #Xmodem::SHORT
        beq :+
        ldx #<(packet + 1024)
        ldy #>(packet + 1024)
        cmp #Xmodem::LONG
        bne @bad
:       stx packetEnd
        sty packetEnd+1
        jsr @byte
        sta arg2
        jsr @byte
        eor arg2
        inc a
        bne @bad
        zero16 check
        set16 ptr, packet
:       jsr @byte
        sta (ptr)
        jsr addToCheck
        inc16 ptr
        compare16 ptr, packetEnd
        bcc :-
        jsr @byte
        eor check+1
        bit usesCrc
        bpl :+
        sta check+1
        jsr @byte
        eor check
        ora check+1
:       cmp #1
        rts
@byte:  lda #1
        jsr receiveByte
        bcc :+
        pla
        pla
@bad:   sec
:       rts

; Takes typed or pasted text, up to a Control-Z.
uploadText:
        sayLine "Send the text, then Control-Z."
        lda #Dos::TEXT_TYPE
        jsr replaceSpare
@next:  jsr waitKey
        cmp #Key::SUB
        beq :+
        jsr putByte
        bra @next
:       jmp endSpare
