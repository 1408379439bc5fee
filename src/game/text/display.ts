/** Lays a text out for the terminal at hand: ornate where there is room, bare where there is none. */
import type { ProgramContext } from '../../kernel/native/context.ts';
import { besideChest, fits, frame, type StyleName } from './frames.ts';
import { reflow } from './reflow.ts';

const DEFAULT_COLUMNS = 80;
const ORNATE_COLUMNS = 80;
/** Columns left free beside the text. */
const Margin = { ORNATE: 30, PLAIN: 5, CHEST: 35 };
const TOLERATED_OVERFLOW = 3;

export interface Display {
  readonly columns: number;
  /** No art at all. */
  readonly plain: boolean;
}

export function displayOf(program: ProgramContext, plain: boolean): Display {
  const declared = Number.parseInt(program.env.COLUMNS ?? '');
  return { columns: declared > 0 ? declared : (program.windowSize()?.columns ?? DEFAULT_COLUMNS), plain };
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

export function bareText(text: string, { columns }: Display): string {
  return joinLines(reflow(text, columns - 1));
}

export function framedText(text: string, style: StyleName, display: Display): string {
  const { columns, plain } = display;
  const width = columns - Margin.ORNATE;
  const choices = [
    ...(columns >= ORNATE_COLUMNS ? [frame(reflow(text, width, width + TOLERATED_OVERFLOW), style)] : []),
    frame(reflow(text, columns - Margin.PLAIN), 'Plain'),
  ];
  const lines = plain ? undefined : choices.find((choice) => fits(choice, columns));
  return lines ? joinLines(lines) : bareText(text, display);
}

export function treasureText(text: string, display: Display): string {
  const { columns, plain } = display;
  const lines = besideChest(reflow(text, columns - Margin.CHEST));
  return plain || columns < ORNATE_COLUMNS || !fits(lines, columns) ? bareText(text, display) : joinLines(lines);
}
