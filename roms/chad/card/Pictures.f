\ Leaf through the card's BMPs
\ Paddle 0 picks a picture from the folder /Pictures. Button 0 or a key leaves.

marker -pictures

256 buffer: path
: folder ( -- addr u )  s" /Pictures/" ;
: next-picture ( -- addr u )   \ u is 0 after the last
   begin next-file dup while 2dup s" .bmp" ends? 0= while 2drop repeat then ;
: (#pictures) ( -- n )  folder open-folder  0 begin next-picture nip while 1+ repeat ;
: #pictures ( -- n )  ['] (#pictures) catch if 0 then ;
: picture ( n -- addr u )  folder open-folder  0 ?do next-picture 2drop loop next-picture ;

0 value total   0 value showing

: caption ( addr u -- )
   black ink 0 304 width 16 box  white ink black paper  27 min 4 307 text
   showing 1+ 0 total 0 <# #s 2drop [char] / hold #s #>  dup -7 * 236 + 307 text ;
: (view) ( -- )  folder path place  showing picture path append  path count shown ;
: view ( n -- )
   to showing  ['] (view) catch if
      black paper page  orange ink  s" This picture cannot be shown." 18 150 text
   then  path count folder nip /string caption ;

: pointed ( -- n )  0 paddle total * 8 rshift ;
: pictures ( -- )
   1 text-size  #pictures to total  total if pointed view else
      black paper page  white ink  s" /Pictures has no BMP files." 25 150 text
   then
   begin  pointed showing <> if pointed view then  16 ms  done? until ;

pictures -pictures
