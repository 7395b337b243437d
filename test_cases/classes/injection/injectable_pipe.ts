import {ChangeDetectorRef, Injectable, Pipe} from '@angular/core';

@Injectable({providedIn: 'root'})
@Pipe({name: 'plural', pure: false})
export class Plural {
  constructor(detector: ChangeDetectorRef) {}

  transform(count: number) {
    return count === 1 ? '' : 's';
  }
}
