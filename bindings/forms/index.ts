import type { Form } from '../model/result.js';
import { crmp, fprm, mprm, pkrm, qkrm, rm } from './canonical.js';
import { esop } from './esop.js';
import type { FormDefinition, GatedFormDefinition } from './form.js';
import { pos, sop } from './sop.js';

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
};
