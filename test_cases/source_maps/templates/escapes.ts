import {Component} from '@angular/core';

@Component({template: '<i title=\'\u00e9\'>\n</i><u>after</u>'})
export class Card {}
