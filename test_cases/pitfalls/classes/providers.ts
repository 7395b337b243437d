import {Directive, forwardRef, Injectable} from '@angular/core';

const SHARED = [Date];
const provideAll = () => [Map];

@Directive({providers: SHARED})
export class ByName {}

@Directive({providers: provideAll()})
export class ByCall {}

@Directive({providers: [forwardRef(() => Below)]})
export class Early {}

@Injectable()
export class Below {}
