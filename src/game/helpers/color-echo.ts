/** `color_echo COLOUR WORDS`: a colour is its name or its initial, and `bk` for black. */
import { COLOURS, paint } from '../text/colour.ts';
import { answer, type Helper } from './helper.ts';

export const colorEcho: Helper = (program, [name, ...words]) => {
  const colour = COLOURS.find((known) => name === known || name === (known === 'black' ? 'bk' : known.charAt(0)));
  const text = words.join(' ');
  return answer(program, colour && program.env.GSH_COLOR ? paint(colour, text) : text);
};
