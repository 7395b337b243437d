export interface Shape {}
export class Canvas {}
