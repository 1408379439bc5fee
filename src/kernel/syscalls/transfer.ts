/** Reading, writing and seeking. */
import { EINVAL, ESPIPE } from '../abi/errno.ts';
import { type GuestMemory, joinHalves } from '../abi/guest-memory.ts';
import { IOVEC } from '../abi/structures.ts';
import { FileStream, SeekableFile } from '../io/file-stream.ts';
import { readFrom, writeTo } from '../io/transfer.ts';
import { STDERR } from '../process/descriptors.ts';
import type { Process } from '../process/process.ts';
import { andThen, type Outcome } from '../sched/wait.ts';
import { concatenate } from '../../base/text.ts';
import { type Call, fileAt, type Handlers, unlessFailed } from './handler.ts';

type Piece = ReturnType<typeof IOVEC.read>;

function read({ process, memory }: Call, fd: number, address: number, size: number): Outcome {
  return readFrom(process, fd, () => memory.range(address, size));
}

function write({ process, memory }: Call, fd: number, address: number, size: number): Outcome {
  return writeBytes(process, fd, () => memory.range(address, size));
}

function writeBytes(process: Process, fd: number, bytes: () => Uint8Array): Outcome {
  if (fd === STDERR) process.kernel.events.emit('complaint', process, bytes);
  return writeTo(process, fd, bytes);
}

function piecesAt(memory: GuestMemory, address: number, count: number): Piece[] {
  const pieces = [];
  for (let i = 0; i < count; i++) {
    const piece = IOVEC.read(memory, address + i * IOVEC.size);
    if (piece.size) pieces.push(piece);
  }
  return pieces;
}

/** For a file that never blocks, where the pieces need not be gathered to be transferred as one. */
function pieceByPiece(pieces: Piece[], transfer: (piece: Piece) => Outcome): Outcome {
  let total = 0;
  for (const piece of pieces) {
    const count = transfer(piece);
    if (typeof count !== 'number' || count < 0) return total || count;
    total += count;
    if (count < piece.size) break;
  }
  return total;
}

/** Does a transfer at an offset, and leaves the file's position as it was. */
function atOffset(call: Call, fd: number, offset: number, transfer: () => Outcome): Outcome {
  return unlessFailed(fileAt(call, fd), (file) => {
    if (!(file instanceof SeekableFile)) return file.queue ? -ESPIPE : transfer();
    if (offset < 0) return -EINVAL;
    const { position } = file;
    file.position = offset;
    const outcome = transfer();
    file.position = position;
    return outcome;
  });
}

export const transferCalls = {
  read,
  write,
  readv(call, fd, address, count) {
    const { process, memory } = call;
    const pieces = piecesAt(memory, address, count);
    if (pieces.length < 2) return read(call, fd, pieces[0]?.address ?? 0, pieces[0]?.size ?? 0);
    if (process.descriptors.get(fd) instanceof FileStream)
      return pieceByPiece(pieces, (piece) => read(call, fd, piece.address, piece.size));
    const whole = new Uint8Array(pieces.reduce((sum, { size }) => sum + size, 0));
    return andThen(
      readFrom(process, fd, () => whole),
      (total) => {
        let rest = whole.subarray(0, Math.max(0, total));
        for (const { address, size } of pieces) {
          memory.bytes.set(rest.subarray(0, size), address);
          rest = rest.subarray(size);
        }
        return total;
      },
    );
  },
  writev(call, fd, address, count) {
    const { process, memory } = call;
    const pieces = piecesAt(memory, address, count);
    if (pieces.length < 2) return write(call, fd, pieces[0]?.address ?? 0, pieces[0]?.size ?? 0);
    if (process.descriptors.get(fd) instanceof FileStream)
      return pieceByPiece(pieces, (piece) => write(call, fd, piece.address, piece.size));
    const whole = concatenate(pieces.map((piece) => memory.range(piece.address, piece.size)));
    return writeBytes(process, fd, () => whole);
  },
  pread64: (call, fd, address, size, low, high) =>
    atOffset(call, fd, joinHalves(low, high), () => read(call, fd, address, size)),
  pwrite64: (call, fd, address, size, low, high) =>
    atOffset(call, fd, joinHalves(low, high), () => write(call, fd, address, size)),
  /** Linux's answer for files that cannot be spliced. Programs then read and write; ENOSYS would make `grep` fail. */
  splice: () => -EINVAL,
  lseek: (call, fd, high, low, resultAddress, whence) =>
    unlessFailed(fileAt(call, fd), (file) => {
      const position = file.seek(joinHalves(low, high), whence);
      if (position >= 0) call.memory.setLong(resultAddress, position);
      return Math.min(0, position);
    }),
} satisfies Handlers;
