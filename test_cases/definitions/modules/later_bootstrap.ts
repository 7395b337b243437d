import {Component, forwardRef, NgModule} from '@angular/core';

@NgModule({declarations: [forwardRef(() => Shell)], bootstrap: [forwardRef(() => Shell)]})
export class ShellModule {}

@Component({selector: 'app-shell', template: '', standalone: false})
export class Shell {}
