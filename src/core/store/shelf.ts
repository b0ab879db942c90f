/** A file that is written from start to end, and gets its name only once it is whole. */
export interface Draft {
  append(bytes: Uint8Array): void;
  keepAs(name: string): Promise<void>;
  discard(): Promise<void>;
}

export interface ShelvedFile {
  size: number;
  /** Fills all of `into`, or throws. */
  read(at: number, into: Uint8Array): Promise<void>;
  close(): void;
}

/** Where stores of rows are kept: the browser's private file system, or a folder. Any call may fail. */
export interface Shelf {
  draft(): Promise<Draft>;
  /** Undefined where there is no such file. */
  open(name: string): Promise<ShelvedFile | undefined>;
  remove(name: string): Promise<void>;
  /** Tells the user why a file is read as text after all. */
  warn(message: string): void;
}
