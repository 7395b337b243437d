import {type ApplicationRef, mergeApplicationConfig} from '@angular/core';
import {bootstrapApplication, type BootstrapContext} from '@angular/platform-browser';
import {provideServerRendering, RenderMode, withRoutes} from '@angular/ssr';
import {config, Site} from './site';

const rendering = provideServerRendering(
  withRoutes([
    {path: 'after/:start', renderMode: RenderMode.Server},
    {path: '**', renderMode: RenderMode.Prerender},
  ]),
);

export default (context: BootstrapContext): Promise<ApplicationRef> =>
  bootstrapApplication(Site, mergeApplicationConfig(config, {providers: [rendering]}), context);
