// A spreadsheet's keys and paste, for any table whose inputs carry data-place="row,column".

function placeOf(target: EventTarget | null): [number, number] | undefined {
  const place = target instanceof HTMLInputElement ? target.dataset.place?.split(",") : undefined;
  return place && [Number(place[0]), Number(place[1])];
}

function moveFor(
  event: KeyboardEvent,
  { selectionStart, selectionEnd, value }: HTMLInputElement,
): [number, number] | undefined {
  if (event.key === "Enter") return [event.shiftKey ? -1 : 1, 0];
  if (event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  if (event.key === "ArrowDown") return [1, 0];
  if (event.key === "ArrowUp") return [-1, 0];
  if (event.key === "ArrowLeft" && selectionStart === 0) return [0, -1];
  return event.key === "ArrowRight" && selectionEnd === value.length ? [0, 1] : undefined;
}

export function moveByKey(event: KeyboardEvent): void {
  const place = placeOf(event.target);
  const move = place && !event.isComposing && moveFor(event, event.target as HTMLInputElement);
  if (!move) return;
  const grid = event.currentTarget as HTMLElement;
  const next = grid.querySelector<HTMLInputElement>(`[data-place="${place[0] + move[0]},${place[1] + move[1]}"]`);
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}

export interface PastedCell {
  row: number;
  column: number;
  text: string;
}

/** The cells of a pasted block, at their places in the grid. Nothing for one value, which pastes as usual. */
export function pastedBlock(event: ClipboardEvent): PastedCell[] | undefined {
  const place = placeOf(event.target);
  const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
  if (!place || !/[\t\r\n]/.test(text)) return undefined;
  event.preventDefault();
  return text
    .split(/\r\n|\r|\n/)
    .flatMap((line, row) =>
      line.split("\t").map((cell, column) => ({ row: place[0] + row, column: place[1] + column, text: cell.trim() })),
    );
}
