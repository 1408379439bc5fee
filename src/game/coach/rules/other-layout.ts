import { say } from '../../../base/words.ts';
import { explain, fix } from '../advice.ts';
import { renamed } from '../mending.ts';
import type { Rule } from '../scene.ts';

const LATIN = 'qwertyuiopasdfghjklzxcvbnm';
/** The same keys in Russian, Ukrainian, Greek, Hebrew and Arabic. */
const LAYOUTS = [
  'йцукенгшщзфывапролдячсмить',
  'йцукенгшщзфівапролдячсмить',
  ';ςερτυθιοπασδφγηξκλζχψωβνμ',
  "/'קראטוןםפשדגכעיחלךזסבהנמצ",
  'ضصثقفغعهخحشسيبلاتنمئءؤر ىة',
];

/** `ды`, which has the keys of `ls` on a Russian keyboard. */
export const otherLayout: Rule = (trouble) => {
  const { command, isUnknown, knownCommands } = trouble;
  if (!isUnknown || !command || !/^(?:(?!\p{Script=Latin})\p{L}|\p{M})+$/u.test(command.name)) return undefined;
  const readings = LAYOUTS.map((keys) =>
    [...command.name.toLowerCase().normalize('NFKC')].map((key) => LATIN[keys.indexOf(key)] ?? key).join(''),
  );
  const name = readings.find((reading) => knownCommands.has(reading));
  const line = name && renamed(trouble, name);
  return line
    ? fix(say('Your keyboard is in another layout. Switch to Latin letters'), line)
    : explain(say('Commands are written in Latin letters.'), say('Switch your keyboard’s layout, and type it again.'));
};
