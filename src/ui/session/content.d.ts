/** Made by site/content.ts. */
declare module 'virtual:shellkeep-content' {
  const content: Omit<import('../../worker/protocol.ts').Site, 'address'>;
  export default content;
}
