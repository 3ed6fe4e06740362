import type { Language } from '../../core/view/languages.ts';

/** What a new file holds. Each runs as it is. */
export const TEMPLATES: Record<Language, string> = {
  acos: '    input @3 "What is your name? " name$\n    print "Hello, "; name$; "."\n',
  forth: ': greet ( -- )  ." Hello from the //e." cr ;\n\ngreet\n',
  chad: ': greet ( -- )  page  orange ink  120 160 50 disc  ." Hello from chad." cr ;\n\ngreet\n',
  assembly: `        .include "monitor.inc"
        .org $0800

        ldx #0
next:   lda message,x
        beq done
        ora #$80
        jsr COUT
        inx
        bra next
done:   rts

message:
        .byte "Hello from the 6502.", 0
`,
};
