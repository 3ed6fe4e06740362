\ Tools: forgetting

private
: roll-back ( addr nt -- )  \ As CUT-BACK, first ending the background tasks that rely on what will go.
   asm:Definer @ -256 ?throw
   asm:TASKS 1 do
      over i reach @ u> 0=  i alive? and  i task <> and  i 1+ serial-owner @ <> and if i end-task then
   loop cut-back ;
14 constant /order  ( -- u )  \ Gives the size of the current list and the search order.
20 constant /snapshot  ( -- u )  \ Gives the size of all that a marker restores.
: snapshot ( addr nt to -- )  \ Records a state of the dictionary.
   dup >r 2!  last-list @ r@ 4 + !  asm:Current r> 6 + /order cmove ;
: order! ( snapshot -- )  6 + asm:Current /order cmove ;  \ Restores the search order alone.
: revert ( snapshot -- )  dup 2@ roll-back  dup 4 + @ last-list !  order! ;  \ Restores the dictionary.

public
: marker ( "name" -- )  \ Makes a word that forgets itself and all that follows it.
   here latest @  create here /snapshot allot snapshot  does> revert ;
: forget ( "name" -- )  \ Removes a word and all that came after it.
   name'  dup asm:SystemNames @ u< 0= -15 ?throw  older
   here latest @ begin dup 3 pick u< while
      dup flags asm:ALIAS and 0= if nip dup >cfa swap then older
   repeat drop swap roll-back ;
