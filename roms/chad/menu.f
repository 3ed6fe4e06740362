\ The menu, which runs while the prompt waits for a key. It touches the card only when a control moves, so
\ that waiting is nothing but polling, and so that the //e can use the card meanwhile.

private
variable #programs   variable choice
variable listed-card   \ the card-count when the list was drawn
variable seen          \ the controls when they were last looked at
variable listed-socket \ whether there was a card then

paged applet
include menu-picture.f
end-applet

paged applet
: pointed ( -- n )  0 paddle #programs @ * 8 rshift ;   \ the program that paddle 0 points at
: count-programs ( -- )  mount #found #programs !  pointed choice ! ;   \ look at the card afresh
: draw-all ( -- )   \ the whole menu
   card? listed-socket !  ['] count-programs catch  draw-heading
   dup #programs @ 0= or if #programs off draw-advice else drop draw-footer draw-items then
   card-count @ listed-card ! ;
: draw-move ( -- )   \ after the paddle has moved
   choice @ per-page / #programs @  count-programs  #programs @ xor swap choice @ per-page / xor or
   listed-card @ card-count @ xor or if draw-all else draw-items then ;

: drawing ( xt -- )   \ run it with printing sent to the LCD, and leave the user's style alone
   style /style keep  device @ >f  ['] glyph device !  menu-shown off
   catch if ['] draw-all catch drop then
   f> device !  style /style restore  menu-shown on ;
public
: menu ( -- )  depth stash ['] draw-all drawing unstash ;   \ show the menu
private

: show-failure ( code -- )   \ on the terminal and on the LCD, where it stays until button 0 is pressed
   dup report  style /style keep  device @ >f
   plain-style page >lcd  explain cr cr ." Press button 0 for the menu."
   f> device !  style /style restore ;
: run-choice ( -- )   \ run it, and mend the terminal's line if it printed anything
   mid-line on  dismissed off  launch
   dup -1 1 within if drop else show-failure dismissed off then
   mid-line @ invert if retype then ;
: chosen? ( -- flag )  mount listed-card @ card-count @ = choice @ program and ;   \ is the choice still there?
: press ( -- )   \ button 0 runs the choice, or else brings the menu back; so does `done?`
   menu-shown @ #programs @ and if
      ['] chosen? catch 0= if if
         opened @ state @ or if exit then
         run-choice  dismissed @ 0= if exit then
      then then
   then menu ;

: react ( -- )   \ to a change in the controls, unless they and the LCD are the //e's now
   lent-port io@ if menu-shown off exit then
   0 pressed? if press exit then
   menu-shown @ if
      card? listed-socket @ xor  listed-card @ card-count @ xor or if menu exit then
      pointed choice @ xor if ['] draw-move drawing then
   then ;
end-applet

: controls ( -- x )   \ paddle 0, the buttons and the card's socket, in one number
   paddle-ports io@  button-port io@ swapb +  sd-control io@ card-present and swapw + ;
: attend ( -- )   \ wait for a key or a control; the menu gets an empty data stack
   controls dup seen @ xor swap seen !  listed-card @ card-count @ xor menu-shown @ and or
   if depth stash react unstash exit then
   begin  controls seen @ xor  arrived @ taken @ xor or  until ;
