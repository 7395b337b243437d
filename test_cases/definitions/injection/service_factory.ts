import {Service} from '@angular/core';

@Service({factory: () => new Dice()})
export class Dice {}

@Service({autoProvided: false})
export class Cup {}
