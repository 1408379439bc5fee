import type { Recipe } from '../../build/recipe.ts';

const COMMANDS = `add am apply archive bisect blame branch bundle cat-file check-ignore checkout cherry-pick clean clone
  commit commit-tree config count-objects describe diff difftool fetch filter-branch for-each-ref format-patch fsck gc
  grep hash-object help init log ls-files ls-remote ls-tree merge merge-base mergetool mv notes prune pull push
  range-diff read-tree rebase receive-pack reflog remote reset restore rev-list rev-parse revert rm shortlog show show-branch
  show-ref sparse-checkout stash status submodule switch symbolic-ref tag update-index update-ref
  upload-archive upload-pack worktree write-tree`;
const FORMATS = 'attributes hooks ignore modules repository-layout';
const GUIDES = 'cli everyday faq glossary revisions tutorial tutorial-2 workflows';
const PAGES = [
  'git.1',
  ...COMMANDS.split(/\s+/).map((name) => `git-${name}.1`),
  ...FORMATS.split(' ').map((name) => `git${name}.5`),
  ...GUIDES.split(' ').map((name) => `git${name}.7`),
];

/** Git's source has its manual in AsciiDoc, whose tools are far larger than git. Debian's package has it in roff. */
export default {
  version: '2.39.5',
  licence: 'GPL-2.0-only',
  licenceFile: 'usr/share/doc/git-man/copyright',
  homepage: 'https://git-scm.com/',
  debianSource: 'git=1:2.39.5-0+deb12u3',
  upstream: {
    file: 'git-man_2.39.5-0+deb12u3_all.deb',
    sha256: '904dbd8dbc3db34c6780fb0abfe35816d4a90a490126ef0a055a77a0c5dcab82',
  },
  needs: [],
  steps: [`for page in ${PAGES.join(' ')}; do gzip -dc usr/share/man/man?/$page.gz >$page; done`],
  manuals: Object.fromEntries(PAGES.map((page) => [page, [page]])),
} satisfies Recipe;
