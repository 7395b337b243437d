import {Injectable, Service} from '@angular/core';

@Injectable()
export class Store {}

@Service()
export class Clock {}
