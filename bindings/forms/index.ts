import type { Form } from '../model/result.js';
import { crmp, fprm, mprm, pkrm, qkrm, rm } from './canonical.js';
import { esop } from './esop.js';
import type { FormDefinition } from './form.js';
import { pos, sop } from './sop.js';

export const FORMS: Readonly<Record<Form, FormDefinition>> = {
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
