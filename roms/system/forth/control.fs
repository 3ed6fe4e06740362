\ Control structures
\ An open structure is two cells on the data stack: an address, and a tag that says what must close it.

private
: orig-tag ( -- tag )  $C5F0 ;  \ Marks a forward branch.
: dest-tag ( -- tag )  $C5F1 ;  \ Marks the target of a backward branch.
: do-tag ( -- tag )  $C5F2 ;  \ Marks a counted loop.
: case-tag ( -- tag )  $C5F3 ;  \ Marks a CASE.
: quotation-tag ( -- tag )  $C5F4 ;  \ Marks a quotation.
: ?tag ( x tag -- )  depth 3 < -22 ?throw  <> -22 ?throw ;  \ Throws unless the open structure has this tag.
: forward ( token -- orig )  c, here 0 , orig-tag ;  \ Compiles a branch whose target is not yet known.
: backward ( dest token -- )  >r dest-tag ?tag  r> c, , ;  \ Compiles a branch back.

public
: if ( C: -- orig )  asm:ZeroBranchXt forward ; directive  \ Runs what follows if the top item is not 0.
: ahead ( C: -- orig )  asm:BranchXt forward ; directive  \ Skips to THEN.
: then ( C: orig -- )  orig-tag ?tag  here swap ! ; directive  \ Ends IF.
: else ( C: orig1 -- orig2 )  \ Starts what runs if IF found 0.
   orig-tag ?tag >r  asm:BranchXt forward  here r> ! ; directive
: begin ( C: -- dest )  here dest-tag ; directive  \ Starts a loop.
: until ( C: dest -- )  asm:UntilXt backward ; directive  \ Repeats from BEGIN if the top item is 0.
: again ( C: dest -- )  asm:AgainXt backward ; directive  \ Repeats from BEGIN.
: while ( C: dest -- orig dest )  \ Leaves the loop if the top item is 0.
   dest-tag ?tag >r  asm:ZeroBranchXt forward  r> dest-tag ; directive
: repeat ( C: orig dest -- )  \ Repeats from BEGIN, and ends WHILE.
   asm:AgainXt backward  orig-tag ?tag  here swap ! ; directive

private
: leaves ( -- addr )  asm:Leaves ;  \ Holds the chain of branches out of this loop; 0 outside any, and 1 at its end.
: chain, ( link token -- link2 )  c, here swap , ;  \ Compiles a branch, and adds it to a chain.
: resolve-chain ( link -- )  \ Aims each branch of a chain here.
   begin dup 1 u> while  dup @ here rot !  repeat drop ;
: open-loop ( link -- do-sys )  leaves @ swap leaves !  here do-tag ;  \ Starts a loop's chain.
: close-loop ( do-sys token -- )  \ Ends a loop and its chain.
   >r do-tag ?tag  r> c, ,  leaves @ resolve-chain  leaves ! ;

public
: do ( C: -- do-sys )  asm:DoXt c,  1 open-loop ; directive  \ Takes a limit and a start, and begins a counted loop.
: ?do ( C: -- do-sys )  1 asm:MaybeDoXt chain, open-loop ; directive  \ As DO, but skips the loop if the two are equal.
: loop ( C: do-sys -- )  asm:LoopXt close-loop ; directive  \ Adds 1 to the index, and repeats until it is the limit.
: +loop ( C: do-sys -- )  asm:PlusLoopXt close-loop ; directive  \ Adds the top item to the index, and repeats until it crosses the limit.
: leave ( -- )  \ Leaves the counted loop at once.
   leaves @ dup 0= -22 ?throw  asm:LeaveXt chain, leaves ! ; directive

: case ( C: -- case-sys )  0 case-tag ; directive  \ Starts a choice by the top item.
: of ( C: -- of-sys )  \ Runs what follows if the top item equals the one being chosen by, dropping both.
   asm:OverXt c, asm:EqualsXt c,  asm:ZeroBranchXt forward  asm:DropXt c, ; directive
: endof ( C: case-sys of-sys -- case-sys )  \ Ends OF.
   orig-tag ?tag >r  case-tag ?tag  asm:BranchXt chain, case-tag  here r> ! ; directive
: endcase ( C: case-sys -- )  \ Drops the item that no OF took, and ends CASE.
   case-tag ?tag  asm:DropXt c,  resolve-chain ; directive

: roll ( xu .. x0 u -- .. x0 xu )  \ Brings the item that is u deep to the top.
   dup 1+ pick drop  dup begin dup while  rot >r 1-  repeat drop
   begin dup while  r> -rot 1-  repeat drop ;
: cs-pick ( C: dest .. u -- dest .. dest )  2* 1+ >r  r@ pick r> pick ;  \ Copies an open structure.
: cs-roll ( C: x .. u -- .. x )  2* 1+ >r  r@ roll r> roll ;  \ Brings an open structure to the top.
