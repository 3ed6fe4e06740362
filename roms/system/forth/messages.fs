\ Error messages
\ Each is kept as a name, in auxiliary memory, with its THROW code in place of an execution token.

private
: means ( n "text" -- )  asm:MESSAGE_LIST 0 parse (name) ;  \ Gives a code the rest of the line as its message.

-3 means stack overflow
-4 means stack underflow
-5 means return stack overflow
-8 means the dictionary is full
-9 means ran something that is not code
-10 means division by zero
-11 means result out of range
-13 means unknown word
-14 means only for use in a definition
-15 means the system's words cannot be forgotten
-16 means a name must follow
-17 means the number's text is too long
-18 means the string is longer than 255 characters
-19 means a name must have 1 to 64 characters
-22 means unbalanced control structure
-24 means not a valid number
-28 means interrupted
-31 means the newest word was not made by CREATE
-32 means the wrong kind of word
-39 means the file ends inside a definition
-49 means the search order is full
-50 means the search order is empty
-58 means [IF] has no [THEN]
-256 means a definition is still being compiled
-257 means the deferred word has not been set
-258 means input is nested too deeply
-259 means not ASCII or UTF-8 text
-260 means a background task cannot read the terminal
-261 means the line is longer than 255 characters
-262 means too many tasks
-263 means the first shell cannot be killed
-264 means no such task
-265 means is a directory
-266 means no such addressing mode
-267 means the branch is out of range
-268 means there is no SD card
-269 means the SD card has failed
-270 means the SD card has no such block
-271 means the SD card refused the write
-272 means command not found
-273 means not a directory
-274 means not a Forth script, a BASIC program or a SYS program
-275 means this program needs the //e's own screen and keyboard
-276 means too large to load
-277 means a quote is not closed
-278 means a file name must follow >
-279 means not something that this shell can do
-280 means & must end the line
-281 means the source and the target are the same file
-282 means the directory is locked or not empty
-283 means the serial line is in use
-284 means nothing is connected to the serial line
-285 means no help for that
-286 means a directory can only be renamed where it is
-287 means no such option
-288 means is a volume
-289 means the path is longer than 64 characters
-290 means too large for a cell: end it with a point to make a double
-291 means not a BASIC program

$27 ior means I/O error
$28 ior means no device is connected
$2B ior means the disk is write-protected
$40 ior means bad name: use a letter, then up to 14 letters, digits or dots
$42 ior means too many files are open
$43 ior means the file is not open
$44 ior means no such directory
$45 ior means no such volume
$46 ior means no such file or directory
$47 ior means already exists
$48 ior means the disk is full
$49 ior means the volume's directory is full
$4B ior means not a kind of file that ProDOS 8 can open
$4C ior means end of file
$4D ior means position out of range
$4E ior means access denied
$50 ior means the file is open
$51 ior means the directory is damaged
$52 ior means not a ProDOS disk
$57 ior means two volumes have that name
$5A ior means the volume is damaged
