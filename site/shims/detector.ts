/// <reference types="vite/client" />
/** Vite bundles the page and its workers apart, and would give each a copy of the detector. As an asset, there is one. */
import address from '../../node_modules/jschardet/dist/jschardet.esm.min.js?url';

export const loadDetector = (): Promise<typeof import('jschardet')> => import(/* @vite-ignore */ address);
