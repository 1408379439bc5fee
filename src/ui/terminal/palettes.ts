/** The terminal's colours: deep water by night, the inside of a shell by day. */
import type { ISearchOptions } from '@xterm/addon-search';
import type { ITheme } from '@xterm/xterm';
import type { Appearance } from '../preferences/appearance.ts';

export const PALETTES: Record<Appearance['theme'], ITheme> = {
  dark: {
    background: '#08151f',
    foreground: '#e6edf0',
    cursor: '#ffc978',
    cursorAccent: '#08151f',
    selectionBackground: '#2b5a73',
    black: '#1b2f3d',
    red: '#ff8f80',
    green: '#8fdcaa',
    yellow: '#ffd186',
    blue: '#7fbfff',
    magenta: '#e3a9f0',
    cyan: '#6fdcd6',
    white: '#d5dfe4',
    brightBlack: '#8299a8',
    brightRed: '#ffab9f',
    brightGreen: '#b0edc4',
    brightYellow: '#ffe3b0',
    brightBlue: '#a5d2ff',
    brightMagenta: '#f0c6f8',
    brightCyan: '#a0ece8',
    brightWhite: '#ffffff',
  },
  light: {
    background: '#fffcf6',
    foreground: '#1c2f3b',
    cursor: '#b5432c',
    cursorAccent: '#fffcf6',
    selectionBackground: '#bfe2e6',
    black: '#1c2f3b',
    red: '#b3301f',
    green: '#1c6e3d',
    yellow: '#855a00',
    blue: '#175ea8',
    magenta: '#8a3a9c',
    cyan: '#066c74',
    white: '#d9d2c4',
    brightBlack: '#5a6b76',
    brightRed: '#c23a26',
    brightGreen: '#1f7a44',
    brightYellow: '#8f6200',
    brightBlue: '#1a66b8',
    brightMagenta: '#9741aa',
    brightCyan: '#07757e',
    brightWhite: '#ffffff',
  },
};

const matches = (wash: string, edge: string): NonNullable<ISearchOptions['decorations']> => ({
  matchBackground: wash,
  matchOverviewRuler: edge,
  activeMatchBorder: edge,
  activeMatchColorOverviewRuler: edge,
});

export const MATCH_COLOURS = { dark: matches('#5c4718', '#ffc978'), light: matches('#ffe7a8', '#b5432c') };
