; /WINDFALL/BASIC: starts the ROM's BASIC, and gives its prompt commands for ProDOS files.
; It uses only the ROM's documented entry points, so it also runs on Apple's.

        .include "../../include/hardware.inc"
        .include "../../include/zeropage.inc"
        .include "../../include/monitor.inc"
        .include "../../include/basic.inc"
        .include "definitions.inc"

        .org $2000
        .include "start.s"

ResidentImage:
        .org RESIDENT
        .include "prompt.s"
        .include "paths.s"
        .include "files.s"
        .include "load.s"
        .include "save.s"
        .include "catalog.s"
        .include "output.s"
        .include "errors.s"
RESIDENT_PAGES = >(* - RESIDENT + $FF)
        .assert * <= Block, error, "The code runs into its buffers"
