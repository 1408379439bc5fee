/** A place to drop files and folders. Its children offer the same by button. */
import { type ReactElement, type ReactNode, useState } from 'react';
import './drop-zone.css';

/** Enough for any pack or class: a home folder dropped by mistake is not walked to its end. */
const MOST_FILES = 25_000;

export interface Dropped {
  /** From the folder that was dropped, if one was. */
  readonly path: string;
  readonly file: File;
}

export function asDropped(files: readonly File[]): Dropped[] {
  return files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
}

async function expand(entries: FileSystemEntry[]): Promise<Dropped[]> {
  const dropped: Dropped[] = [];
  for (const entry of entries) {
    if (dropped.length > MOST_FILES) break;
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      dropped.push({ path: entry.fullPath.slice(1), file });
    } else if (entry.name !== '.git') {
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      const readBatch = (): Promise<FileSystemEntry[]> =>
        new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      for (let batch; (batch = await readBatch()).length;) entries.push(...batch);
    }
  }
  return dropped;
}

interface Props {
  text: string;
  onDrop: (dropped: Dropped[]) => void;
  children: ReactNode;
}

export function DropZone({ text, onDrop, children }: Props): ReactElement {
  const [over, setOver] = useState(false);
  return (
    <div
      className="drop-zone"
      data-over={over}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        const plain = asDropped([...event.dataTransfer.files]);
        const entries = [...event.dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
        if (entries.some(({ isDirectory }) => isDirectory)) expand(entries).then(onDrop, () => onDrop(plain));
        else if (plain.length) onDrop(plain);
      }}
    >
      <p>{text}</p>
      <div className="row">{children}</div>
    </div>
  );
}
