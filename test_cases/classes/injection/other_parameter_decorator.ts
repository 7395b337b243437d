import {Inject, Injectable} from '@angular/core';

function Traced(target: object, key: undefined, position: number) {}

@Injectable()
export class Store {
  constructor(@Traced @Inject('name') name: string) {}
}
