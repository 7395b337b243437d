import {Injectable} from '@angular/core';

export const WithHook = class {
  ngOnInit() {}
};

@Injectable()
export class Store {
  ngOnDestroy() {}
}
