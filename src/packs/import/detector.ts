/** The detector of code pages. Its models are large. The site has its own version of this file, in `site/shims`. */
export const loadDetector = (): Promise<typeof import('jschardet')> => import('jschardet');
