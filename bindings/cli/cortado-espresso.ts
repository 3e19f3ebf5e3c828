#!/usr/bin/env node
// `cortado-espresso`: the command line of Berkeley espresso 2.3. docs/reference/espresso.md lists it.

import { runEspresso } from './espresso/run.js';
import { EXIT } from './failure.js';
import { runMain } from './main.js';

runMain('cortado-espresso', runEspresso, EXIT.failed);
