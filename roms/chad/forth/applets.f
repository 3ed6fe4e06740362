\ Applets: code that stays in flash until it is called, and then takes its turn in the 512-word cache at
\ the top of code memory. That leaves users more room. One applet may call another.

private
variable cached   \ the flash page of the applet in the cache
variable active   \ the page of the innermost applet that is running, or 0

: use-applet ( page -- )   \ make it the active one, and have it in the cache
   dup active !  dup if dup cached @ xor if
      cached off  dup 8 lshift flash-loader io!  begin flash-busy io@ 0= until  dup cached !
   then then drop ;

\ The host compiles a call to an applet's word as its page and address in one number, and a call to 17.
: xexec ( far-address -- )   \ run a word in an applet
   active @ >r  dup 13 rshift use-applet  $1FFF and execute  r> use-applet ;
' xexec resolves on-far-call
applets-in-flash paged!
