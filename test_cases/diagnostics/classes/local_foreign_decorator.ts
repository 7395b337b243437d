import {Injectable} from '@angular/core';

const Logged = (target: unknown) => {};

@Logged
@Injectable()
export class Store {}
