import {Injectable, Pipe, Service} from '@angular/core';

// @ts-expect-error
@Injectable
export class Store {}

// @ts-expect-error
@Pipe
export class Upper {}

// @ts-expect-error
@Service
export class Clock {}
