// The job's memory. Blocks are freed in scopes: `release(mark())` frees all that was allocated in between.
// A block that grows keeps its place in that order, so a list may grow inside a scope that it outlives.
// asconfig.json routes `new` of an @unmanaged class to `allocate`.

import { CHECKED } from './checks';
import { outOfMemory } from './host';

const HEADER_BYTES: usize = CHECKED ? 32 : 16;
const SMALLEST_CLASS: i32 = 4;
const LARGEST_CLASS: i32 = 30;
const PAGE_SHIFT: usize = 16;
const MEMORY_LIMIT: usize = 0x7000_0000;
/** Unaligned loads may read this far past the last block. */
const SLACK_BYTES: usize = 64;
const MAX_LOOPED_BYTES: usize = 256;

@unmanaged
class Block {
  older: usize;
  newer: usize;
  /** The block holds 2^sizeClass bytes. */
  sizeClass: i32;
  /** Only the checked build has the rest. These are the bytes that were asked for, or none once the block is freed. */
  usedBytes: usize;
  /** Tells the header of a block of this job from any other bytes. */
  seal: u64;
}

const FREE_LISTS: usize = memory.data((LARGEST_CLASS + 1) * 4, 16);
let top: usize = 0;
let newest: usize = 0;
let liveBlocks: i32 = 0;
let jobSeal: u64 = 0x5ea1_0b10_c4ed_0001;

function blockAt(address: usize): Block {
  return changetype<Block>(address);
}

function freeList(sizeClass: i32): usize {
  return FREE_LISTS + usize(sizeClass << 2);
}

/** Records a block's bounds, and spoils its bytes from `kept` on, so that reading them before writing shows. */
function sealBlock(block: usize, kept: usize, bytes: usize): void {
  blockAt(block).usedBytes = bytes;
  blockAt(block).seal = jobSeal ^ u64(block);
  if (bytes > kept) memory.fill(block + HEADER_BYTES + kept, 0xa5, bytes - kept);
}

/** Asserts that the block at `address` is live and holds so many bytes. An address at which no block starts passes. */
export function checkBounds(address: usize, bytes: u64): void {
  const block = address - HEADER_BYTES;
  if (address < __heap_base + HEADER_BYTES || blockAt(block).seal !== (jobSeal ^ u64(block))) return;
  assert(bytes <= u64(blockAt(block).usedBytes), 'outside a block, or in a freed one');
}

function carve(sizeClass: i32): usize {
  const block = top;
  const end = block + HEADER_BYTES + (usize(1) << usize(sizeClass));
  if (end > MEMORY_LIMIT) outOfMemory();
  const missing = i32((end + SLACK_BYTES) >> PAGE_SHIFT) + 1 - memory.size();
  // Each growth detaches the host's views, so take a quarter more than the memory has now.
  if (missing > 0 && memory.grow(max(missing, memory.size() >> 2)) < 0 && memory.grow(missing) < 0) outOfMemory();
  top = end;
  blockAt(block).sizeClass = sizeClass;
  return block;
}

function take(bytes: usize): usize {
  if (bytes > usize(1) << usize(LARGEST_CLASS)) outOfMemory();
  const sizeClass = bytes <= usize(1) << usize(SMALLEST_CLASS) ? SMALLEST_CLASS : 32 - i32(clz(u32(bytes - 1)));
  const block = load<usize>(freeList(sizeClass));
  if (!block) return carve(sizeClass);
  store<usize>(freeList(sizeClass), blockAt(block).older);
  return block;
}

function giveBack(block: usize): void {
  if (CHECKED) sealBlock(block, 0, 0);
  const list = freeList(blockAt(block).sizeClass);
  blockAt(block).older = load<usize>(list);
  store<usize>(list, block);
}

/** Frees everything. */
export function resetArena(): void {
  memory.fill(FREE_LISTS, 0, (LARGEST_CLASS + 1) * 4);
  top = (__heap_base + 15) & ~15;
  liveBlocks = 0;
  if (CHECKED) jobSeal += u64(1) << 32;
  // A sentinel, so that every live block has an older one.
  newest = carve(SMALLEST_CLASS);
}

/** Uninitialised memory, aligned to and padded to 16 bytes. */
export function allocate(bytes: usize): usize {
  const block = inline.always(take(bytes));
  blockAt(block).older = newest;
  blockAt(newest).newer = block;
  newest = block;
  liveBlocks++;
  if (CHECKED) sealBlock(block, 0, bytes);
  return block + HEADER_BYTES;
}

export function allocateZeroed(bytes: usize): usize {
  const address = allocate(bytes);
  const padded = (bytes + 15) & ~15;
  // memory.fill leaves WebAssembly, which costs more than a short loop.
  if (padded > MAX_LOOPED_BYTES) memory.fill(address, 0, padded);
  else for (let at: usize = 0; at < padded; at += 16) v128.store(address + at, i64x2.splat(0));
  return address;
}

/** The size of `count` items, refusing one that would overflow an address. */
export function bytesFor(count: i64, itemBytes: usize): usize {
  const bytes = count * i64(itemBytes);
  if (u64(bytes) > u64(MEMORY_LIMIT)) outOfMemory();
  return usize(bytes);
}

/** Enlarges a block, keeping its content and its scope. */
export function reallocate(address: usize, bytes: usize): usize {
  const old = address - HEADER_BYTES;
  const oldBytes = usize(1) << usize(blockAt(old).sizeClass);
  if (CHECKED && bytes <= oldBytes) sealBlock(old, blockAt(old).usedBytes, bytes);
  if (bytes <= oldBytes) return address;
  const block = take(bytes);
  if (oldBytes > MAX_LOOPED_BYTES) memory.copy(block + HEADER_BYTES, address, oldBytes);
  else for (let at: usize = 0; at < oldBytes; at += 16) v128.store(block + HEADER_BYTES + at, v128.load(address + at));
  if (CHECKED) sealBlock(block, blockAt(old).usedBytes, bytes);
  blockAt(block).older = blockAt(old).older;
  blockAt(block).newer = blockAt(old).newer;
  blockAt(blockAt(old).older).newer = block;
  if (old === newest) newest = block;
  else blockAt(blockAt(old).newer).older = block;
  giveBack(old);
  return block + HEADER_BYTES;
}

/** Opens a scope. */
export function mark(): i32 {
  return liveBlocks;
}

/** Frees every block allocated since `mark` returned `scope`. */
export function release(scope: i32): void {
  if (CHECKED) assert(scope <= liveBlocks, 'the scope has already ended');
  while (liveBlocks > scope) {
    const block = newest;
    newest = blockAt(block).older;
    giveBack(block);
    liveBlocks--;
  }
}
