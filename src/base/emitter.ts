/** Typed events. `Events` maps each name to its listeners' parameters. */
export class Emitter<Events extends { [Name in keyof Events]: unknown[] }> {
  private readonly listeners: { [Name in keyof Events]?: Set<(...details: Events[Name]) => void> } = {};

  /** Returns the function that unsubscribes. */
  on<Name extends keyof Events>(name: Name, listener: (...details: Events[Name]) => void): () => void {
    const listeners = (this.listeners[name] ??= new Set());
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  emit<Name extends keyof Events>(name: Name, ...details: Events[Name]): void {
    const listeners = this.listeners[name];
    if (listeners) for (const listener of listeners) listener(...details);
  }
}
