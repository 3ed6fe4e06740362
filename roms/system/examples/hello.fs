\ A script is a file of Forth. Run it by its name: hello world

: greet ( addr u -- )   ." Hello, " type ." !" cr ;
: main   argc 1 > if  argc 1 do i arg greet loop  else s" //e" greet then ;
main
