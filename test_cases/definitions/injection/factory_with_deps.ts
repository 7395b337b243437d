import {Injectable, Optional, SkipSelf} from '@angular/core';

export class Settings {}

@Injectable({
  providedIn: 'root',
  useFactory: (settings: Settings | null) => {
    const cache = new Cache();
    cache.enabled = settings !== null;
    return cache;
  },
  deps: [[new Optional(), new SkipSelf(), Settings]],
})
export class Cache {
  enabled = false;
}
