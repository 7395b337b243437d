import {Component, Injectable} from '@angular/core';

@Injectable()
export class Store {}

@Component({template: '', imports: [Store]})
export class Page {}
