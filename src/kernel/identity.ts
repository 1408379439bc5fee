/** What `uname` and /proc say of the system. Its calls are Linux's, and programs look at the name to know that. */
export const IDENTITY = {
  system: 'Linux',
  release: '6.1.0-shellkeep',
  version: '#1 Shellkeep',
  machine: 'wasm32',
} as const;
