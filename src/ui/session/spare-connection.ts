/** A worker that is started before there is a game for it, so that the downloads do not wait for the page. */
import { Connection } from '../../worker/connection.ts';
import { thisSite } from './site.ts';

let spare: Connection | undefined;

export function connectAhead(): void {
  spare ??= new Connection(thisSite());
}

export function connect(): Connection {
  const connection = spare ?? new Connection(thisSite());
  spare = undefined;
  return connection;
}
