import {Injectable} from '@angular/core';

@Injectable({
  providedIn: 'root',
  useFactory: () => {
    const tally = new Tally();
    tally.count++;
    return tally;
  },
})
export class Tally {
  count = 0;
}
