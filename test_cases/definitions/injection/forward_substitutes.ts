import {forwardRef, Injectable} from '@angular/core';

@Injectable({providedIn: 'root', useClass: forwardRef(() => DiskStore)})
export abstract class Store {}

@Injectable({providedIn: 'root', useExisting: forwardRef(() => DiskStore)})
export abstract class Reader {}

@Injectable({providedIn: 'root'})
export class DiskStore {}
