import { playSequences } from './play.ts';

playSequences(2);
