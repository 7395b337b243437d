import {Directive, Injectable, NgModule, Pipe, ViewChild} from '@angular/core';

const metadata = {selector: '[tip]'};

@Directive(metadata)
export class Tip {}

@Injectable({providedIn: 'root'} as {providedIn: 'root'})
export class Store {}

const options = {static: true};

@Directive()
export class Panel {
  @ViewChild('title', options) title: unknown;
}

const pipe = {name: 'upper'};

@Pipe(pipe)
export class Upper {}

const lists = {};

@NgModule(lists)
export class Shared {}
