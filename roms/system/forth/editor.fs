\ The terminal: line editing
\ It needs only backspace from the terminal. The history is counted strings, newest first, ended by an empty one.

private
2 user line-start  ( -- addr )  \ Holds the address of the line being edited.
2 user line-limit  ( -- addr )  \ Holds the most characters that it may have.
2 user line-length  ( -- addr )  \ Holds the number that it has.
2 user caret  ( -- addr )  \ Holds the cursor's place in it.
2 user recalled  ( -- addr )  \ Holds how far back in the history it came from.
1 user last-key  ( -- addr )  \ Holds the key before, to tell the second half of a terminal's Return.
4 user history  ( -- addr )  \ Holds the history's address and size.

: past ( u -- addr u2 )  \ Gives the line typed u lines ago, which is empty if there is none.
   history 2@ drop 0 rot 0 ?do  + count dup 0= if leave then  loop
   2dup + history 2@ over + within and ;
: remember ( addr u -- )  \ Adds a line to the history, unless it is blank or a repeat.
   -trailing  2dup 1 past compare 0<> over 0<> and  over 2 + history @ < and 0= if 2drop exit then
   dup 1+ >r  history 2@ over r@ + swap r> - move  history 2@ drop place
   history 2@ drop  begin  dup c@ while  dup count + dup history 2@ over + within while  nip  repeat drop then
   0 swap c! ;

: backspaces ( u -- )  0 ?do 8 emit loop ;  \ Moves the cursor left.
: tail ( -- addr u )  line-start @ line-length @ caret @ /string ;  \ Gives what is right of the cursor.
: redraw ( u -- )  tail type  dup spaces  tail nip + backspaces ;  \ Writes the tail and u spaces, and comes back.
: go-left ( u -- )  caret @ min  dup negate caret +!  backspaces ;  \ Moves back through the line.
: go-right ( u -- )  tail rot umin  dup caret +!  type ;  \ Moves on through the line.
: cut ( u -- )  \ Deletes characters at the cursor.
   tail nip umin >r  tail r@ /string  over r@ - swap cmove
   r@ negate line-length +!  r> redraw ;
: insert ( char -- )  \ Adds a character at the cursor.
   line-length @ line-limit @ = if drop beep exit then
   tail >r  dup dup 1+ r@ cmove>  over swap c!  emit  1 line-length +!  1 caret +!
   r> if 0 redraw then ;
: rub-out ( u -- )  caret @ min  dup go-left cut ;  \ Deletes characters before the cursor.
: clear-line ( -- )  caret @ go-left  line-length @ cut ;  \ Deletes the whole line.
: word-length ( -- u )  \ Counts back to the start of a word.
   line-start @ caret @ -trailing  begin dup while  2dup + 1- c@ bl <> while  1-  repeat then
   nip caret @ swap - ;
: recall ( n -- )  \ Replaces the line with one that is n further back in the history.
   recalled @ +  dup 0< if drop exit then
   dup past  dup 0= 3 pick 0<> and if 2drop drop exit then
   rot recalled !  clear-line  line-limit @ min  dup line-length !  line-start @ swap cmove  -1 go-right ;

: control ( "letter" -- )  char 31 and literal, ; directive  \ Compiles a control character.
: sequence ( -- char )  \ Reads the rest of a terminal's escape sequence, and gives the control key that does the same.
   key dup '[' <> over 'O' <> and if exit then drop
   0 begin key dup '@' < while  over if drop else nip then  repeat
   dup '~' = if drop else nip then
   case  'A' of control P endof  'B' of control N endof  'C' of control F endof  'D' of control B endof
      'H' of control A endof  '1' of control A endof  'F' of control E endof  '4' of control E endof
      '3' of control D endof  0 swap
   endcase ;
: from-serial ( char1 -- char2 )  \ Gives the //e's key for a terminal's.
   dup 10 = if drop  last-key c@ 13 <> 13 and  10 else dup then  last-key c!
   case  27 of sequence endof  8 of 127 endof  control U of control X endof  dup endcase ;
: edit ( char -- )  \ Acts on a key other than Return.
   dup bl 127 within if insert exit then
   case
      127 of 1 rub-out endof            control D of 1 cut endof
      control H of 1 go-left endof      control B of 1 go-left endof
      control U of 1 go-right endof     control F of 1 go-right endof
      control K of 1 recall endof       control P of 1 recall endof
      control J of -1 recall endof      control N of -1 recall endof
      control A of caret @ go-left endof  control E of -1 go-right endof
      control X of clear-line endof     control W of word-length rub-out endof
      control I of bl insert endof
   endcase ;

public
: accept ( addr n1 -- n2 )  \ Reads a line from the terminal, with editing, and gives its length.
   output @ >r  output off  0 max line-limit !  line-start !  line-length off  caret off  recalled off
   begin key serial? if from-serial then  dup 13 <> while edit repeat drop
   -1 go-right  r> output !  line-length @ ;
