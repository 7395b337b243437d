import {TestBed} from '@angular/core/testing';
import {NOTICE_DELAY} from './notice';

beforeEach(() => {
  TestBed.configureTestingModule({providers: [{provide: NOTICE_DELAY, useValue: 10}]});
});
