/** Made by site/content.ts. */
declare module 'virtual:shellkeep-content' {
  const catalogue: import('../../system/catalogue.ts').Catalogue;
  export default catalogue;
}
