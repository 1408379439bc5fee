/** Runs before each test file: games can be played in every language, as the fronts arrange for theirs. */
import { languagesIn, learnLanguages } from '../../src/cli/locales.ts';

learnLanguages(languagesIn());
