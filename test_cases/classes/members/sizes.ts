export interface Size {
  width: number;
}

export function toWidth(value: Size | readonly Size[] | Date): number {
  return 0;
}
