\ Runs on the host, after the headers are in flash: fills the hash table, and gives each constant, inline
\ word and applet's word some code so that it has an xt. These words are compiled out of the way, and not saved.

private
there  code-limit 256 - cp !

: fetch-name ( entry -- )   \ make a kernel word's name the one sought
   >flash-name flash-count pad over sought 2!  pad swap for >r flash-count r@ c! r> 1+ next 2drop ;
: code-for ( entry -- xt )   \ a definition's own code, or new code for the others
   dup >flash-value 3 cells + flash@ ?dup if
      13 lshift swap >flash-value flash@ +  cp @ swap lit, ['] on-far-call jump-op + ,c exit
   then
   dup >flash-value flash@  swap dup >flash-value cell+ flash@ ['] execute = if drop exit then
   cp @ -rot  >kind inline-kind = if ops, else lit, then  return-op ,c ;
: kind-for ( entry -- kind )   \ the host gives an immediate word the same xt for compiling as for running
   >flash-value 2 cells + flash@ ['] execute = immediate-kind and ;
: enter-word ( entry -- )   \ put a word in the table
   dup code-for over kind-for + +  dup fetch-name  probe ! ;
: enter-list ( list kind -- )   \ put a word list in the table
   >r list-head begin ?dup while  dup headers-in-flash - swapw r@ + enter-word  flash@ repeat rdrop ;

cp !
inlines inline-kind enter-list
forth-wordlist plain-kind enter-list
directives plain-kind enter-list
structures structure-kind enter-list
