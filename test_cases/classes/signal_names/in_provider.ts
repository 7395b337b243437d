import {Injectable, signal} from '@angular/core';

@Injectable({
  providedIn: 'root',
  useFactory: () => {
    const count = signal(0);
    return {count};
  },
})
export class Counter {}
