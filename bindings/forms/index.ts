import type { Form } from '../model/result.js';
import { ecfn } from '../valued/ecfn.js';
import { esct } from '../valued/esct.js';
import { sogp } from '../valued/sogp.js';
import { crmp, fprm, mprm, pkrm, qkrm, rm } from './canonical.js';
import { esop } from './esop.js';
import { exsop } from './exsop.js';
import type { FormDefinition, GatedFormDefinition } from './form.js';
import { nand } from './nand.js';
import { pos, sop } from './sop.js';
import { xorChain } from './xor-chain.js';

export const FORMS: Readonly<Record<Form, FormDefinition | GatedFormDefinition>> = {
  sop,
  pos,
  esop,
  rm,
  fprm,
  mprm,
  pkrm,
  qkrm,
  crmp,
  nand,
  exsop,
  'xor-chain': xorChain,
  esct,
  sogp,
  ecfn,
};
