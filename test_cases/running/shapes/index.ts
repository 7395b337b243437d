export {default as Shape} from './shape';
export enum Offset {
  None = -0,
  Some = None + 2,
}
