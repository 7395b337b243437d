/** All that the compiler asks of the outside world. Paths are absolute, with forward slashes. */
export interface FileSystem {
  /** The file's bytes, or undefined when there is no such file. */
  readFile(path: string): Uint8Array | undefined;
  kindOf(path: string): 'file' | 'directory' | undefined;
  /** The names in a directory; empty when there is none. */
  readDirectory(path: string): readonly string[];
  realPath(path: string): string;
  /**
   * A stamp, such as a digest, that changes whenever the file's content or the directory's list of
   * names does. Without one, contents are read and compared on every build.
   */
  versionOf?(path: string): string | undefined;
  /** Whether the disk holds this same file at this path, so that TypeScript can read it there. */
  isOnDisk?(path: string): boolean;
}
