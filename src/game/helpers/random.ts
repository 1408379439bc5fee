/** `RANDOM` and `random_string`. Their state is the file PRNG_seed, which missions may read and set. */
import type { Engine } from '../state/engine.ts';
import { ConfigFile } from '../state/layout.ts';
import { joinLines } from '../text/display.ts';
import { answer, type Helper, misuse } from './helper.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const RANDOM_RANGE = 65536;
const DEFAULT_LENGTH = '32';
const MOST_DRAWS = 1_000_000;
/** Every awk can hold the seed as an integer. */
const SEED_RANGE = 2 ** 31;
/** Odd, so the seed takes every value before it repeats one. */
const SEED_STEP = 0x4f1bbcdd;

/** MurmurHash3's finaliser: each bit of the seed affects each bit of the result. */
function scramble(seed: number): number {
  const first = Math.imul(seed ^ (seed >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

function draw({ world }: Engine, count: number, range: number): number[] {
  let seed = Math.abs(Math.trunc(Number(world.read(ConfigFile.SEED)))) % SEED_RANGE || 0;
  const numbers = Array.from({ length: count }, () => scramble((seed = (seed + SEED_STEP) % SEED_RANGE)) % range);
  world.write(ConfigFile.SEED, `${seed}\n`);
  return numbers;
}

const isCount = (word: string): boolean => /^\s*\d+$/.test(word) && Number(word) <= MOST_DRAWS;

export const random: Helper = function* (program, [count = '1'], engine) {
  if (!isCount(count)) return yield* misuse(program, `RANDOM [COUNT], up to ${MOST_DRAWS}`);
  yield* program.print(joinLines(draw(engine, Number(count), RANDOM_RANGE).map(String)));
  return 0;
};

export const randomString: Helper = function* (program, [length = DEFAULT_LENGTH, alphabet], engine) {
  if (!isCount(length)) return yield* misuse(program, `random_string [LENGTH [CHARACTERS]], up to ${MOST_DRAWS}`);
  const characters = Array.from(alphabet || LETTERS);
  return yield* answer(
    program,
    draw(engine, Number(length), characters.length)
      .map((index) => characters[index])
      .join(''),
  );
};
