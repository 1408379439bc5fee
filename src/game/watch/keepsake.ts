/** A small JSON file among the game's own, so that what the page has gathered goes into saves with the world. */
import type * as z from 'zod/mini';
import { SystemError } from '../../kernel/abi/errno.ts';
import type { Files } from '../../kernel/fs/files.ts';

const VERSION = 1;

export class Keepsake<Value> {
  private written = '';

  constructor(
    private readonly files: Files,
    private readonly path: string,
    private readonly schema: z.ZodMiniType<Value>,
  ) {}

  /** Undefined if the file is missing, or if the player has made something else of it. */
  read(): Value | undefined {
    try {
      const { version, value } = JSON.parse(this.files.readText(this.path)) as { version: unknown; value: unknown };
      return version === VERSION ? this.schema.parse(value) : undefined;
    } catch {
      return undefined;
    }
  }

  write(value: Value): void {
    const text = JSON.stringify({ version: VERSION, value });
    if (text === this.written) return;
    try {
      this.files.writeFile(this.path, text);
      this.written = text;
    } catch (error) {
      // The player may have removed or locked its folder. The game goes on without it.
      if (!(error instanceof SystemError)) throw error;
    }
  }
}
