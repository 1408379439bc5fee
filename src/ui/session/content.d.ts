/** Made by site/content.ts. */
declare module 'virtual:shellkeep-content' {
  const catalogue: import('../../system/catalogue.ts').Catalogue;
  export default catalogue;
}

/** Made by site/languages.ts. */
declare module 'virtual:shellkeep-languages' {
  const languages: readonly import('../../worker/site-words.ts').SiteLanguage[];
  export default languages;
}
