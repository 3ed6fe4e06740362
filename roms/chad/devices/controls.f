\ Paddles, buttons, switches and LEDs.

private
variable were-down   \ the buttons that were down when `pressed?` last looked
variable dismissed   \ what `done?` last said

public
: paddle   ( n -- 0..255 )  3 and cells paddle-ports + io@ ;   \ a paddle's position
: buttons  ( -- bits )      button-port io@ ;                  \ bit n is set while button n is down
: button?  ( n -- flag )    1 swap lshift buttons and 0<> ;    \ is it down?
: switches ( -- bits )      switch-port io@ ;                  \ the 16 switches
: leds     ( bits -- )      led-port io! ;                     \ light the 16 LEDs

: pressed? ( n -- flag )   \ has the button gone down since the last time of asking?
   1 swap lshift  dup buttons and  swap were-down @ and  overxor  dup were-down @ xor were-down !  and 0<> ;

: done? ( -- flag )   \ should a program end? A lone key is used up, but a whole command is left to run.
   key? if  1 ms waiting 1 = if key drop then  true  else 0 pressed? then  dup dismissed ! ;
