; What all tasks share with the build, and what the compiler needs before it can make variables of its own.

Dp:         .word 0                     ; the next free byte
Limit:      .word 0                     ; the end of its region
Fence:      .word 0                     ; the start of the user's code
Latest:     .word Buckets               ; the newest name
TokenNames: .word 0                     ; the newest name of a word in machine code
SystemNames:
            .word 0                     ; the newest name that is not the user's
Boot:       .word 0                     ; the word that starts the system
UserFree:   .word USER_START            ; the next byte of TaskArea to give out

Definer:    .word 0                     ; the task that has a definition open, plus 1
OpenName:   .word 0                     ; that definition's name, or 0
OpenStart:  .word 0                     ; its code
Self:       .word 0                     ; what RECURSE calls
Leaves:     .word 0
Reaches:    .res 2 * TASKS

FlagByte:   .byte 0
NameText:   .res NAME_LIMIT
COMPLAINT_LIMIT = 120
Complaint:  .res 1 + COMPLAINT_LIMIT
