export class Store {
  static ɵprov = null;
}
