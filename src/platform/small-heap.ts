// On a large machine V8 lets garbage grow to several times the live heap, which doubles the process.
import { setFlagsFromString } from 'node:v8';

setFlagsFromString('--heap-growing-percent=30');
setFlagsFromString('--semi-space-growth-factor=1');
