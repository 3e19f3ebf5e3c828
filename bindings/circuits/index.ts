// `cortado/circuits`. docs/tools describes it, in diagrams.md, cascades.md, fabrics.md and adders.md.

export { CASCADE_LIMITS, type Cell } from '../kernel/cascade.js';
export type { DiagramKind, DiagramNode } from '../kernel/diagram.js';
export { type AdderMode, CLASSIC_ADDERS, type ClassicAdder } from '../model/adder.js';
export { ADDER_MODES } from '../model/enums.generated.js';
export type * from '../model/types.js';
export { addWith } from './adder/add.js';
export { type Adder, adder } from './adder/adder.js';
export type { AdderMethod, AdderOptions, AdderTableOptions } from './adder/options.js';
export { type AdderSize, type AdderTable, adderTable } from './adder/table.js';
export { type Cascade, type CascadeOptions, cascade } from './cascade/cascade.js';
export { cascadeNetwork } from './cascade/network.js';
export { type Ring, type RingOptions, type RingStep, ring } from './cascade/ring.js';
export { type CascadeFormat, type StringifyCascadeOptions, stringifyCascade } from './cascade/write.js';
export { type DiagramBoundOptions, diagramBound } from './diagram/bound.js';
export { type DiagramOptions, diagram } from './diagram/diagram.js';
export { multiplexedNetwork } from './diagram/network.js';
export type { Diagram, DiagramGraph } from './diagram/types.js';
export { type DiagramFormat, type StringifyDiagramOptions, stringifyDiagram } from './diagram/write.js';
export {
  type ArrayDimensions,
  FABRIC_LIMITS,
  type FabricDimensions,
  type FabricKind,
  parseFabric,
  type RingDimensions,
} from './fabric/dimensions.js';
export { type Fabric, type FabricImage, fabric } from './fabric/fabric.js';
export type { FabricOptions } from './fabric/options.js';
export type { FabricPlane } from './fabric/planes.js';
export { type FabricFormat, type StringifyFabricOptions, stringifyFabric } from './fabric/write.js';
export type { OrderOptions } from './request.js';
