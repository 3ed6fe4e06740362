/** Shows the host's file dialog. Gives no files if the user cancels. */
export function chooseFiles(multiple: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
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
