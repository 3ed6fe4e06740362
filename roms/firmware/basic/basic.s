; BASIC, for $D000-$F7FF. Documented entry points are scattered all through that range, so the code is
; written as pieces: macros named `piece...` that may go anywhere, and reach each other only by JSR and
; JMP. These files only define them. layout.s, which pack.ts writes, puts each in its place.

        .include "definitions.s"
        .include "tables.s"
        .include "setup.s"
        .include "prompt.s"
        .include "tokeniser.s"
        .include "program.s"
        .include "list.s"
        .include "run.s"
        .include "flow.s"
        .include "loops.s"
        .include "errors.s"
        .include "expression.s"
        .include "arguments.s"
        .include "variables.s"
        .include "arrays.s"
        .include "defined.s"
        .include "strings.s"
        .include "string-functions.s"
        .include "collector.s"
        .include "sweep.s"
        .include "scrub.s"
        .include "string-walk.s"
        .include "print.s"
        .include "input.s"
        .include "machine.s"
        .include "lores.s"
        .include "hires.s"
        .include "hires-cursor.s"
        .include "shapes.s"
        .include "float.s"
        .include "arithmetic.s"
        .include "division.s"
        .include "numeral.s"
        .include "decimal.s"
        .include "functions.s"
        .include "constants.s"
        .include "entries.s"

; Puts a jump to its routine at an entry's address.
.macro stub name
        at name
        jmp .ident(.concat("ROUTINE_", .string(name)))
.endmacro

.macro place address, piece
        at address
        piece
.endmacro
