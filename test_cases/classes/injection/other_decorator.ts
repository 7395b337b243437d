import {Injectable, Optional, SkipSelf} from '@angular/core';

function Sealed(target: object) {
  Object.seal(target);
}

@Sealed
@Injectable()
export class Store {
  constructor(@Optional() @SkipSelf() parent: Store) {}
}
