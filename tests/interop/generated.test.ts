import { playSequences } from '../runner/generated/play.ts';

playSequences(10);
