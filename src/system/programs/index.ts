/** The programs that belong to the page, and so are written in TypeScript. */
import type { Kernel } from '../../kernel/kernel.ts';
import type { NativeProgram } from '../../kernel/native/program.ts';
import { installManualPage, type ManualPage } from '../manual.ts';
import { apropos, whatis } from './apropos.ts';
import { man } from './man.ts';
import { xeyes } from './xeyes.ts';

export interface OwnProgram {
  readonly main: NativeProgram;
  readonly manual: ManualPage;
}

export function installOwnPrograms(kernel: Kernel): void {
  for (const [name, { main, manual }] of Object.entries({ apropos, man, whatis, xeyes })) {
    kernel.install(`/usr/bin/${name}`, main);
    installManualPage(kernel.files(), name, manual);
  }
}
