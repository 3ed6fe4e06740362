/** Shows the host's file dialog. Gives no files if the user cancels. */
export function chooseFiles(multiple: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** A file from the host, with the dropped folders that hold it, outermost first. */
export interface HostFile {
  file: File;
  within: string[];
}

async function filesUnder(entry: FileSystemEntry, within: string[]): Promise<HostFile[]> {
  if (entry.isFile)
    return [{ file: await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)), within }];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: HostFile[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (batch.length === 0) return found;
    for (const child of batch) {
      if (!child.name.startsWith('.')) found.push(...(await filesUnder(child, [...within, entry.name])));
    }
  }
}

/** Claims the drop, and gives its files and all but the hidden ones in its folders. */
export async function takeDroppedTree(event: DragEvent): Promise<HostFile[]> {
  event.preventDefault();
  const items = [...(event.dataTransfer?.items ?? [])].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesUnder(entry, []);
    return Promise.resolve(file ? [{ file, within: [] }] : []);
  });
  return (await Promise.all(items)).flat();
}

/** Has the browser, or Electron's save dialog, keep what is at this address. */
export function download(href: string, name: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

export function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

/** Claims the drop, so that neither the browser nor an outer target takes it too. */
export function takeDroppedFiles(event: DragEvent): File[] {
  if (event.defaultPrevented) return [];
  event.preventDefault();
  return [...(event.dataTransfer?.files ?? [])];
}
