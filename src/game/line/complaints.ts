/** What the programs of one line have said on the terminal through their error stream, with the paths that had failed. */
import { decode } from '../../base/text.ts';
import type { Directory } from '../../kernel/fs/directory.ts';
import type { Process } from '../../kernel/process/process.ts';
import { stripEscapes } from '../text/width.ts';

const MOST = { complaints: 8, characters: 2000, paths: 6 };

export interface Complaint {
  /** One line. */
  readonly text: string;
  readonly program: string;
  readonly argv: readonly string[];
  readonly cwd: Directory;
  /** The paths on which the process's last calls failed, the latest last. */
  readonly refused: readonly string[];
}

interface Speaker {
  readonly refused: string[];
  unfinished: string;
}

export class Complaints {
  readonly heard: Complaint[] = [];
  private readonly speakers = new WeakMap<Process, Speaker>();

  get isFull(): boolean {
    return this.heard.length >= MOST.complaints;
  }

  noteRefusal(process: Process, path: string): void {
    const { refused } = this.speaker(process);
    if (refused.push(path) > MOST.paths) refused.shift();
  }

  hear(process: Process, bytes: Uint8Array): void {
    const speaker = this.speaker(process);
    const lines = (speaker.unfinished + decode(bytes.subarray(0, MOST.characters))).split('\n');
    speaker.unfinished = (lines.pop() ?? '').slice(-MOST.characters);
    const { name: program, argv } = process.command;
    for (const line of lines) {
      const text = stripEscapes(line).replace(/^\r+/, '');
      if (text && !this.isFull)
        this.heard.push({ text, program, argv, cwd: process.cwd, refused: [...speaker.refused] });
    }
  }

  /** What a program has written without ending the line, as when it asks something. */
  questionOf(process: Process): string {
    return this.speakers.get(process)?.unfinished ?? '';
  }

  private speaker(process: Process): Speaker {
    const speaker = this.speakers.get(process) ?? { refused: [], unfinished: '' };
    this.speakers.set(process, speaker);
    return speaker;
  }
}
