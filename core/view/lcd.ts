/** The LCD's size in dots, held upright. */
export const LCD_WIDTH = 240;
export const LCD_HEIGHT = 320;
