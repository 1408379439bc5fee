import type { Recipe } from '../../build/recipe.ts';

export default {
  version: '2.1.0',
  licence: 'GPL-2.0-or-later',
  licenceFile: 'LICENSE',
  homepage: 'https://gitlab.com/OldManProgrammer/unix-tree',
  debianSource: 'tree=2.1.0-1',
  upstream: {
    file: 'tree_2.1.0.orig.tar.gz',
    sha256: '0160c535bff2b0dc6a830b9944e981e3427380f63e748da96ced7071faebabf6',
  },
  debian: {
    file: 'tree_2.1.0-1.debian.tar.xz',
    sha256: '0ae973a28a78f2cb490d98d92897d1582ef9aac7ecd61cae91a6fdb0fea61db6',
  },
  steps: ['FLAGS=-D_GNU_SOURCE link_program tree *.c'],
  programs: { tree: ['tree'] },
  manuals: { 'doc/tree.1': ['tree.1'] },
} satisfies Recipe;
