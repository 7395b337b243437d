import {Directive} from '@angular/core';

declare function role(): string;

@Directive({host: {role: role()}})
export class Tip {}
